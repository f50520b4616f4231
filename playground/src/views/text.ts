// The editor of the sample text, coloured by token.

import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, placeholder, type ViewUpdate } from "@codemirror/view";
import { byId } from "../dom.ts";
import type { Engine } from "../engine.ts";
import type { Step, Summary } from "../protocol.ts";
import { counted } from "../words.ts";
import { basics, diagnostic, Layer, paint } from "./editor.ts";

export interface TextEvents {
  edit(): void;
  scroll(): void;
  caret(offset: number): void;
}

export class TextView {
  readonly #view = new EditorView({ parent: byId("text-editor") });
  readonly #lights = new Layer();
  readonly #on: TextEvents;
  #summary: Summary | undefined;
  #step: Step | undefined;

  constructor(on: TextEvents) {
    this.#on = on;
  }

  get doc(): Text {
    return this.#view.state.doc;
  }

  load(doc: string): void {
    const extensions = [
      basics("Text", (update) => this.#onUpdate(update)),
      this.#lights.extension,
      placeholder("Type some text to lex."),
    ];
    this.#view.setState(EditorState.create({ doc, extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
    byId("text-status").textContent = "";
  }

  async show(engine: Engine, summary: Summary): Promise<void> {
    await paint(this.#view, engine);
    if (summary === this.#summary || this.doc !== engine.text) return;
    this.#summary = summary;
    const diagnostics = summary.diagnostics.map((it) =>
      diagnostic(it.range, it.severity, it.message),
    );
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
    Object.assign(byId("text-status"), {
      className: `status ${summary.errors ? "error" : "good"}`,
      textContent: summary.errors ? counted(summary.errors, "error") : "No errors",
    });
  }

  /** `step` must be about the text as it is now. */
  light(step: Step | undefined, follows: boolean): void {
    if (step === this.#step && !follows) return;
    this.#step = step;
    const focus = step?.moment.focus;
    this.#lights.set(this.#view, [
      ...(step ? [{ range: step.range, attributes: { class: "current" } }] : []),
      ...(focus ? [{ range: focus, attributes: { class: `focus ${step.moment.kind}` } }] : []),
    ]);
    if (step && follows) this.#scrollTo((focus ?? step.range)[0]);
  }

  /** CodeMirror's own scrolling would also move the page, away from the buttons on a phone. */
  #scrollTo(offset: number): void {
    const { scrollDOM: box, defaultCharacterWidth } = this.#view;
    const { top, bottom, from } = this.#view.lineBlockAt(offset);
    if (top < box.scrollTop || bottom > box.scrollTop + box.clientHeight - 20) {
      box.scrollTop = top - box.clientHeight / 2;
    }
    const left = (offset - from) * defaultCharacterWidth;
    if (left < box.scrollLeft || left > box.scrollLeft + box.clientWidth * 0.8) {
      box.scrollLeft = left - box.clientWidth / 2;
    }
  }

  #onUpdate({ docChanged, selectionSet, viewportChanged, state }: ViewUpdate): void {
    if (docChanged) this.#on.edit();
    if (docChanged || selectionSet) this.#on.caret(state.selection.main.head);
    if (viewportChanged) this.#on.scroll();
  }
}
