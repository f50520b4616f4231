// Turns Graphviz's geometry into SVG, with classes for the style sheet.

import { classes, svg } from "../dom.ts";
import type { Drawn, Layout, Operation, Point } from "../workers/graphviz.ts";

const MARGIN = 12;

export function draw({ bb, objects = [], edges = [] }: Layout): SVGSVGElement {
  const [, , width = 0, height = 0] = bb.split(",").map(Number);
  const arrows = edges.map((edge) => {
    const ends = `${objects[edge.tail]?.name}-${objects[edge.head]?.name}`;
    const names = classes({ arrow: true, epsilon: edge.style === "dashed" });
    return svg("g", { class: names, "data-arrow": ends }, ...shapes(edge));
  });
  const states = objects.map((node) => {
    const rings = node._draw_?.filter(({ op }) => op === "e").length ?? 0;
    const names = classes({ entry: rings === 0, state: rings > 0, accepting: rings > 1 });
    // The outer ring first, as its fill would hide the inner one.
    const drawn = { ...node, _draw_: node._draw_?.toReversed() ?? [] };
    return svg("g", { class: names, "data-state": node.name }, ...shapes(drawn));
  });
  const viewBox = [-MARGIN, -height - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN].join(" ");
  const label = "The automaton. The dense table gives the same as text.";
  return svg("svg", { viewBox, role: "img", "aria-label": label }, ...arrows, ...states);
}

function shapes({ _draw_ = [], _hdraw_ = [], _ldraw_ = [] }: Drawn): SVGElement[] {
  return [..._draw_, ..._hdraw_, ..._ldraw_].flatMap((operation) => shape(operation) ?? []);
}

function shape(operation: Operation): SVGElement | undefined {
  const flipped = (points: Point[]) => points.map(([x, y]) => `${x},${-y}`);
  switch (operation.op) {
    case "e":
    case "E": {
      const [cx, y, rx, ry] = operation.rect;
      return svg("ellipse", { cx, cy: -y, rx, ry });
    }
    case "b": {
      const [start, ...curves] = flipped(operation.points);
      return svg("path", { d: `M${start} C${curves.join(" ")}` });
    }
    case "P":
      return svg("polygon", { points: flipped(operation.points).join(" ") });
    case "T":
      return svg("text", { x: operation.pt[0], y: -operation.pt[1] }, operation.text);
    default:
      return undefined;
  }
}
