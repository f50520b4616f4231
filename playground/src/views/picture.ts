// An automaton's picture, with its lit states and arrows.

import { boundsOf, byId, light, reveal } from "../dom.ts";
import { Job } from "../job.ts";
import type { Lit, Picture } from "../protocol.ts";
import { Remote } from "../remote.ts";
import type { Layout } from "../workers/graphviz.ts";
import { draw } from "./drawing.ts";

/** Unasked, a picture shrinks only as far as its labels can be read, or else its lit states be seen. */
const SCALES = { readable: 0.75, natural: 1.4, lit: 0.3, least: 0.05, most: 4 };
const ZOOM = 1.3;
/** Around the lit states, with room for a scroll bar. */
const MARGIN_PIXELS = 32;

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
    this.#zoom(undefined);
  });

  #dot = "";
  #drawn = "";
  #lit: Lit | undefined;
  #partial: number[] = [];
  #scale = 1;
  /** The user's, which holds until the picture changes. */
  #chosenScale: number | undefined;

  constructor() {
    byId("zoom-in").onclick = () => this.#zoom(this.#scale * ZOOM);
    byId("zoom-out").onclick = () => this.#zoom(this.#scale / ZOOM);
    byId("zoom-fit").onclick = () => this.#zoom(this.#fittingScale);
    new ResizeObserver(() => this.#light()).observe(this.#box, { box: "border-box" });
    // A finger scrolls by itself.
    this.#box.onpointermove = ({ pointerType, buttons, movementX, movementY, target }) => {
      const isDragging = pointerType === "mouse" && buttons === 1 && target !== this.#box;
      if (isDragging) this.#box.scrollBy(-movementX, -movementY);
    };
  }

  show({ dot, states }: Picture, lit: Lit | undefined): void {
    if (dot === this.#dot && dot === this.#drawn && lit === this.#lit) return;
    if (dot !== this.#dot) this.#graphviz.abandon();
    this.#dot = dot;
    this.#lit = lit;
    this.#partial = states.filter((it) => it.isPartial).map((it) => it.state);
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

  #zoom(scale: number | undefined): void {
    this.#chosenScale = scale;
    this.#light();
  }

  #resize(scale: number): void {
    const picture = this.#box.querySelector("svg");
    if (!picture) return;
    this.#scale = Math.max(SCALES.least, Math.min(scale, SCALES.most));
    picture.style.width = `${picture.viewBox.baseVal.width * this.#scale}px`;
  }

  #bringIntoView(states: Element[]): void {
    this.#resize(this.#chosenScale ?? Math.max(this.#fittingScale, SCALES.readable));
    if (this.#chosenScale === undefined && states.length > 0 && this.#scale > this.#fittingScale) {
      const { width, height } = boundsOf(states);
      const { offsetWidth, offsetHeight } = this.#box;
      const room = [(offsetWidth - MARGIN_PIXELS) / width, (offsetHeight - MARGIN_PIXELS) / height];
      this.#resize(Math.max(this.#scale * Math.min(1, ...room), this.#fittingScale, SCALES.lit));
    }
    reveal(this.#box, states);
  }

  #light(): void {
    const all = (selector: string) => [...this.#box.querySelectorAll(selector)];
    const stateOf = (state: number) => all(`[data-state="${state}"]`);
    const states = this.#lit?.states.flatMap(stateOf) ?? [];
    const arrows =
      this.#lit?.arrows.flatMap((ends) => all(`[data-arrow="${ends.join("-")}"]`)) ?? [];
    light(this.#box, "lit", [...states, ...arrows]);
    light(this.#box, "passed", this.#lit?.arrows.flat().flatMap(stateOf) ?? []);
    light(this.#box, "partial", this.#partial.flatMap(stateOf));
    this.#bringIntoView(states);
  }
}
