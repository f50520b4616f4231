// The editor of the sample text, coloured by token, with its problems in place and in a list.

import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Range as Marked, type Text } from "@codemirror/state";
import { Decoration, EditorView, placeholder, type ViewUpdate, WidgetType } from "@codemirror/view";
import { byId, html, reveal } from "../dom.ts";
import type { Engine } from "../engine.ts";
import type { Range, Step, Summary } from "../protocol.ts";
import { quoting } from "../words.ts";
import { basics, diagnostic, Layer, paint, select } from "./editor.ts";
import { ProblemsView, placeLink, problem } from "./problems.ts";

/** Marks a move of the caret that follows the lexer, and so must not move the lexer. */
const FOLLOWING = "follow";

export interface TextEvents {
  edit(): void;
  scroll(): void;
  select(range: Range): void;
}

export class TextView {
  readonly #view = new EditorView({ parent: byId("text-editor") });
  readonly #problems = new ProblemsView("text", "No errors");
  readonly #lights = new Layer();
  readonly #on: TextEvents;
  #summary: Summary | undefined;
  #step: Step | undefined;
  #isFollowing = false;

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
      EditorView.scrollHandler.of(() => this.#revealLit()),
    ];
    this.#view.setState(EditorState.create({ doc, extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
    this.#problems.clear();
  }

  async show(engine: Engine, summary: Summary): Promise<void> {
    await paint(this.#view, engine);
    if (summary === this.#summary || this.doc !== engine.text) return;
    this.#summary = summary;
    const { diagnostics } = summary;
    const underlines = diagnostics.map((it) => diagnostic(it.range, it.severity, it.message));
    this.#view.dispatch(setDiagnostics(this.#view.state, underlines));
    const items = diagnostics.map(({ severity, position, range, message }) => {
      const link = placeLink(position, () => select(this.#view, range));
      return problem(severity, link, quoting(message));
    });
    this.#problems.show(items, summary);
  }

  /** `step` must be about the text as it is now. With `follows`, the caret goes to it. */
  light(step: Step | undefined, follows: boolean): void {
    if (step === this.#step && !follows) return;
    this.#step = step;
    const focus = step?.moment.focus;
    this.#lights.set(this.#view, [
      ...(step ? this.#lit(step.range, "current") : []),
      ...(focus && focus[0] < focus[1] ? this.#lit(focus, `focus ${step.moment.kind}`) : []),
    ]);
    if (!step || !follows) return;
    this.#isFollowing = true;
    const selection = { anchor: (focus ?? step.range)[0] };
    this.#view.dispatch({ selection, scrollIntoView: true, userEvent: FOLLOWING });
  }

  /** An empty stretch and a line end have nothing to colour, so a sign stands in for them. */
  #lit([from, to]: Range, name: string): Marked<Decoration>[] {
    const sign = (text: string) => Decoration.widget({ widget: new Sign(text, name), side: 1 });
    if (from === to) return [sign("∅").range(from)];
    const mark = Decoration.mark({ class: name }).range(from, to);
    return this.doc.sliceString(from, from + 1) === "\n" ? [sign("↵").range(from), mark] : [mark];
  }

  /** CodeMirror's own scrolling would also move the page, away from the buttons on a phone. */
  #revealLit(): boolean {
    if (!this.#isFollowing) return false;
    this.#isFollowing = false;
    const { contentDOM, scrollDOM } = this.#view;
    const lit = contentDOM.querySelector(".focus") ?? contentDOM.querySelector(".current");
    reveal(scrollDOM, [lit]);
    return true;
  }

  #onUpdate({ docChanged, selectionSet, viewportChanged, state, transactions }: ViewUpdate): void {
    if (docChanged) this.#on.edit();
    if (docChanged || (selectionSet && !transactions.some((it) => it.isUserEvent(FOLLOWING)))) {
      const { from, to } = state.selection.main;
      this.#isFollowing = false;
      this.#on.select([from, to]);
    }
    if (viewportChanged) this.#on.scroll();
  }
}

class Sign extends WidgetType {
  readonly #text: string;
  readonly #name: string;

  constructor(text: string, name: string) {
    super();
    this.#text = text;
    this.#name = name;
  }

  toDOM(): HTMLElement {
    return html("span", { class: `sign ${this.#name}`, "data-sign": this.#text });
  }
}
