// An automaton's picture, with its lit states and arrows.

import { byId, light, reveal } from "../dom.ts";
import { Job } from "../job.ts";
import type { Lit } from "../protocol.ts";
import { Remote } from "../remote.ts";
import type { Layout } from "../workers/graphviz.ts";
import { draw } from "./drawing.ts";

/** Unasked, a picture shrinks only as far as its labels can be read. */
const SCALES = { readable: 0.75, natural: 1.4, least: 0.05, most: 4 };
const ZOOM = 1.3;

export class PictureView {
  readonly #box = byId("picture");
  readonly #graphviz = new Remote<string, Layout>("graphviz.js");
  readonly #layOut = new Job("Graphviz", this.#box, async () => {
    const dot = this.#dot;
    if (dot === this.#drawn) return;
    const layout = await this.#graphviz.ask(dot);
    if (dot !== this.#dot) return;
    this.#drawn = dot;
    this.#box.replaceChildren(draw(layout));
    this.#zoom(Math.max(this.#fittingScale, SCALES.readable));
  });

  #dot = "";
  #drawn = "";
  #lit: Lit | undefined;
  #scale = 1;

  constructor() {
    byId("zoom-in").onclick = () => this.#zoom(this.#scale * ZOOM);
    byId("zoom-out").onclick = () => this.#zoom(this.#scale / ZOOM);
    byId("zoom-fit").onclick = () => this.#zoom(this.#fittingScale);
    new ResizeObserver(() => this.#zoom(Math.max(this.#fittingScale, SCALES.readable))).observe(
      this.#box,
      { box: "border-box" },
    );
    // A finger scrolls by itself.
    this.#box.onpointermove = ({ pointerType, buttons, movementX, movementY, target }) => {
      const isDragging = pointerType === "mouse" && buttons === 1 && target !== this.#box;
      if (isDragging) this.#box.scrollBy(-movementX, -movementY);
    };
  }

  show(dot: string, lit: Lit | undefined): void {
    if (dot === this.#dot && dot === this.#drawn && lit === this.#lit) return;
    if (dot !== this.#dot) this.#graphviz.abandon();
    this.#dot = dot;
    this.#lit = lit;
    if (dot === this.#drawn) this.#light();
    else this.#layOut.request();
  }

  get #fittingScale(): number {
    const size = this.#box.querySelector("svg")?.viewBox.baseVal;
    if (!size) return 1;
    const { offsetWidth, offsetHeight } = this.#box;
    return Math.min(
      (offsetWidth - 2) / size.width,
      (offsetHeight - 2) / size.height,
      SCALES.natural,
    );
  }

  #zoom(scale: number): void {
    const picture = this.#box.querySelector("svg");
    if (!picture) return;
    this.#scale = Math.max(SCALES.least, Math.min(scale, SCALES.most));
    picture.style.width = `${picture.viewBox.baseVal.width * this.#scale}px`;
    this.#light();
  }

  #light(): void {
    const all = (selector: string) => [...this.#box.querySelectorAll(selector)];
    const stateOf = (state: number) => all(`[data-state="${state}"]`);
    const states = this.#lit?.states.flatMap(stateOf) ?? [];
    const arrows =
      this.#lit?.arrows.flatMap((ends) => all(`[data-arrow="${ends.join("-")}"]`)) ?? [];
    light(this.#box, "lit", [...states, ...arrows]);
    light(this.#box, "passed", this.#lit?.arrows.flat().flatMap(stateOf) ?? []);
    reveal(this.#box, states[Math.floor(states.length / 2)]);
  }
}
