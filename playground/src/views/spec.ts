// The editor of the spec's files, with their problems in place and in a list.

import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { byId, type Child, html } from "../dom.ts";
import { Engine } from "../engine.ts";
import { Job } from "../job.ts";
import type { File, Place, Problem, Report, Spec } from "../protocol.ts";
import { quoting } from "../words.ts";
import { isBundled, library, withLibrary } from "../work/library.ts";
import { basics, diagnostic, paint, select } from "./editor.ts";
import { ProblemsView, placeLink, problem } from "./problems.ts";
import { setUpRenaming } from "./renaming.ts";

const SPEC_LANGUAGE = { main: "tablex.lex", files: library.files };

export class SpecView {
  readonly #view = new EditorView({ parent: byId("spec-editor") });
  readonly #chooser = byId<HTMLSelectElement>("file");
  readonly #problems = new ProblemsView("spec", "No problems");
  readonly #onEdit: () => void;
  /** Has a worker of its own, so that colours do not wait for a slow spec. */
  readonly #highlighter = new Engine();
  readonly #highlight = new Job("Colouring the spec", byId("spec-editor"), async () => {
    await this.#highlighter.compile(SPEC_LANGUAGE);
    this.#highlighter.text = this.#view.state.doc;
    if (this.#highlighter.working) await paint(this.#view, this.#highlighter);
  });

  #main = "";
  #path = "";
  /** The files that were given or opened, each with its own history of edits. */
  #states = new Map<string, EditorState>();
  /** Made again after an edit. */
  #spec: Spec | undefined;
  #shown: { spec: Spec; report: Report } | undefined;

  constructor(onEdit: () => void) {
    this.#onEdit = onEdit;
    this.#chooser.onchange = () => this.#open(this.#chooser.value);
    setUpRenaming(this);
  }

  load({ main, files }: Spec): void {
    this.#states = new Map(files.map(({ path, text }) => [path, this.#newState(text)]));
    this.#main = main;
    this.#path = "";
    this.#spec = this.#shown = undefined;
    this.#chooser.replaceChildren(html("option", {}, main));
    this.#problems.clear("Compiling…");
    this.#open(main);
  }

  get main(): string {
    return this.#main;
  }

  /** Of the files that the spec was last seen to read, and of the edited ones. */
  get paths(): string[] {
    const own = this.own.files.map(({ path }) => path);
    return [...new Set([this.#main, ...(this.#shown?.report.paths ?? []), ...own])];
  }

  rename(main: string): void {
    const renamed = (path: string) => (path === this.#main ? main : path);
    const states = [...this.#states].filter(([path]) => path === this.#main || path !== main);
    this.#states = new Map(states.map(([path, state]) => [renamed(path), state]));
    this.#path = renamed(this.#path);
    this.#main = main;
    this.#spec = undefined;
    this.#onEdit();
  }

  /** Without the library's untouched files. */
  get own(): Spec {
    const files = [...this.#states].map(([path, { doc }]) => ({ path, text: doc.toString() }));
    const isOwn = (file: File) => file.path === this.#main || !isBundled(file);
    return { main: this.#main, files: files.filter(isOwn) };
  }

  /** The same object until the next edit. */
  get whole(): Spec {
    this.#spec ??= withLibrary(this.own);
    return this.#spec;
  }

  /** With the files of `paths`. */
  get used(): Spec {
    const { paths } = this;
    return { main: this.#main, files: this.whole.files.filter((it) => paths.includes(it.path)) };
  }

  show(spec: Spec, report: Report): void {
    if (spec !== this.#spec || report === this.#shown?.report) return;
    this.#shown = { spec, report };
    const paths = new Set([...this.paths, this.#path]);
    this.#chooser.replaceChildren(...[...paths].map((path) => html("option", {}, path)));
    this.#chooser.value = this.#path;
    const room = this.#view.dom.offsetHeight;
    const items = report.problems.map((it) => this.#listed(it));
    const errors = report.problems.filter((it) => it.severity === "error").length;
    const counts = { errors, warnings: items.length - errors };
    this.#problems.show(items, counts, report.outline ? "failed test" : "error");
    // The list takes its room from the editor, and must not hide the line that is being typed.
    if (this.#view.hasFocus && this.#view.dom.offsetHeight < room)
      this.#view.dispatch({ scrollIntoView: true });
    this.#underline();
  }

  #newState(doc: string): EditorState {
    const extensions = [basics("Spec", (update) => this.#onUpdate(update)), lintGutter()];
    return EditorState.create({ doc, extensions });
  }

  #onUpdate({ state, docChanged, viewportChanged }: ViewUpdate): void {
    this.#states.set(this.#path, state);
    if (docChanged || viewportChanged) this.#highlight.request();
    if (!docChanged) return;
    this.#spec = undefined;
    this.#onEdit();
  }

  #open(path: string): void {
    if (path === this.#path) return;
    const bundled = () => this.whole.files.find((file) => file.path === path)?.text ?? "";
    const state = this.#states.get(path) ?? this.#newState(bundled());
    this.#path = this.#chooser.value = path;
    this.#view.setState(state);
    this.#view.dispatch({ scrollIntoView: true });
    this.#underline();
    this.#highlight.request();
  }

  #underline(): void {
    if (!this.#shown || this.#shown.spec !== this.#spec) return;
    const here = (place: Place | undefined, severity: Diagnostic["severity"], message: string) =>
      place?.path === this.#path ? [diagnostic(place.range, severity, message)] : [];
    const diagnostics = this.#shown.report.problems.flatMap(
      ({ place, severity, message, help, related }) => [
        ...here(place, severity, help ? `${message}\nhelp: ${help}` : message),
        ...here(related?.place, "info", `${message}\n${related?.label}`),
      ],
    );
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  #listed({ severity, message, place, help, related }: Problem): HTMLElement {
    const line = (...content: Child[]) => html("p", {}, ...content);
    return problem(
      severity,
      place ? this.#link(place) : "",
      quoting(message),
      related ? line(this.#link(related.place), ...quoting(related.label)) : "",
      help ? line("help: ", ...quoting(help)) : "",
    );
  }

  #link({ path, line, range }: Place): HTMLElement {
    return placeLink(`${path}:${line}`, () => {
      this.#open(path);
      select(this.#view, range);
    });
  }
}
