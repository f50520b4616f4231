// Keeps a worker supplied with a spec and a text, and asks no question twice in a row.

import { Text } from "@codemirror/state";
import type { Outline, Report, Spec, Topics } from "./protocol.ts";
import { Remote } from "./remote.ts";

type Query = Exclude<keyof Topics, "compile" | "text">;

export class Engine {
  /** The text that answers are about. */
  text = Text.empty;
  /** The last spec that compiled, which serves while its author is in the middle of an edit. */
  working: { spec: Spec; outline: Outline } | undefined;

  #held: { spec?: Spec; text?: Text } = {};
  #compiled: { spec: Spec; report: Report } | undefined;
  readonly #answers = new Map<Query, { basis: unknown[]; answer: unknown }>();
  readonly #remote = new Remote<object, unknown>("engine.js", () => {
    this.#held = {};
  });

  async compile(spec: Spec): Promise<Report> {
    if (this.#compiled?.spec === spec) return this.#compiled.report;
    const report = await this.#send("compile", spec);
    if (report.outline) {
      this.working = { spec, outline: report.outline };
      this.#held.spec = spec;
    }
    this.#compiled = { spec, report };
    return report;
  }

  /** Needs a working spec. The same question gets the same object, so a view can tell what is new. */
  async ask<T extends Query>(topic: T, question: Topics[T][0]): Promise<Topics[T][1]> {
    const { text } = this;
    const spec = this.working?.spec;
    const needsText = topic !== "table";
    const basis = [spec, needsText && text, JSON.stringify(question)];
    const known = this.#answers.get(topic);
    if (known?.basis.every((part, index) => part === basis[index])) {
      return known.answer as Topics[T][1];
    }
    if (spec && this.#held.spec !== spec) {
      await this.#send("compile", spec);
      this.#held.spec = spec;
    }
    if (this.#held.text !== text) {
      await this.#send("text", { text: text.toString() });
      this.#held.text = text;
    }
    const answer = await this.#send(topic, question);
    this.#answers.set(topic, { basis, answer });
    return answer;
  }

  abandon(): void {
    this.#remote.abandon();
  }

  #send<T extends keyof Topics>(topic: T, question: Topics[T][0]): Promise<Topics[T][1]> {
    return this.#remote.ask({ topic, ...question }) as Promise<Topics[T][1]>;
  }
}
