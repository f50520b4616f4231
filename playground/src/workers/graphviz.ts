// Lays a graph out. The answer is geometry, not SVG, so that the page need parse no markup.

import { instance, type Viz } from "@viz-js/viz";
import { serve } from "./serve.ts";

export type Point = [x: number, y: number];

/** Graphviz's drawing operations, as its `json` format gives them. The y axis points up. */
export type Operation =
  | { op: "e" | "E"; rect: [x: number, y: number, rx: number, ry: number] }
  | { op: "b" | "P"; points: Point[] }
  | { op: "T"; pt: Point; text: string }
  | { op: "c" | "C" | "F" | "S" };

export type Drawn = Partial<Record<"_draw_" | "_hdraw_" | "_ldraw_", Operation[]>>;

export interface Layout {
  /** Left, bottom, right and top, with commas. */
  bb: string;
  objects?: (Drawn & { name: string })[];
  /** The ends are indices into `objects`. */
  edges?: (Drawn & { tail: number; head: number; style?: string })[];
}

const COMPACT = {
  graphAttributes: { ranksep: 0.25, nodesep: 0.18 },
  nodeAttributes: { width: 0.42, height: 0.42, margin: 0.02, fontsize: 13 },
  edgeAttributes: { arrowsize: 0.7, fontsize: 13 },
};

/** The `json` format garbles a label's backslashes, so this control character stands in for them. */
const BACKSLASH = "\u0080";

let graphviz: Viz | undefined;

serve(async (dot: string): Promise<Layout> => {
  graphviz ??= await instance();
  const options = { ...COMPACT, format: "json" };
  const json = graphviz.renderString(dot.replaceAll("\\\\", BACKSLASH), options);
  return JSON.parse(json.replaceAll(BACKSLASH, "\\\\"));
});
