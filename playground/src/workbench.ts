// Ties the views to the engine. Whatever the user does, one job brings them all up to date, and only
// the questions whose answers may have changed reach the worker.

import { byId } from "./dom.ts";
import { Engine } from "./engine.ts";
import { Job } from "./job.ts";
import type { Outline, Spec, Step } from "./protocol.ts";
import { showDetails } from "./views/details.ts";
import { narrate } from "./views/narration.ts";
import { RulesView } from "./views/rules.ts";
import { SpecView } from "./views/spec.ts";
import { StagesView } from "./views/stages.ts";
import { Stepper } from "./views/stepper.ts";
import { showTape } from "./views/tape.ts";
import { TextView } from "./views/text.ts";
import { TokensView } from "./views/tokens.ts";
import type { Work } from "./work/work.ts";

export class Workbench {
  /** Hears of every change to the work. */
  onChange = () => {};

  readonly #engine = new Engine();
  readonly #job = new Job("The generator", byId("workbench"), () => this.#update());
  readonly #changed = () => {
    this.#job.request();
    this.onChange();
  };
  readonly #stepper = new Stepper(this.#job.request);
  readonly #spec = new SpecView(() => {
    this.#engine.abandon();
    this.#changed();
  });
  readonly #text = new TextView({
    edit: this.#changed,
    scroll: this.#job.request,
    select: (range) => this.#stepper.move({ to: "selection", range }),
  });
  readonly #tokens = new TokensView({
    scroll: this.#job.request,
    choose: (row, withSkipped) => this.#stepper.move({ to: "row", row, withSkipped }),
  });
  readonly #stages = new StagesView(this.#changed);
  readonly #rules = new RulesView(this.#changed);
  #isNewWork = true;
  #told: Step | undefined;

  get work(): Work {
    const text = this.#text.doc.toString();
    return { ...this.#spec.own, text, stage: this.#stages.stage, rules: this.#rules.chosen };
  }

  set work(work: Work) {
    this.#isNewWork = true;
    this.#engine.abandon();
    this.#spec.load(work);
    this.#text.load(work.text);
    this.#stages.stage = work.stage;
    this.#rules.chosen = work.rules;
    this.#stepper.move({ to: "start" });
    this.#clear("compiling the spec");
    this.#changed();
  }

  /** The spec, with the files that it includes. */
  async usedSpec(): Promise<Spec> {
    await this.#job.finish();
    return this.#spec.used;
  }

  async #update(): Promise<void> {
    const engine = this.#engine;
    if (this.#isNewWork) engine.working = undefined;
    this.#isNewWork = false;
    const spec = this.#spec.whole;
    const report = await engine.compile(spec);
    if (this.#isNewWork) return;
    this.#spec.show(spec, report);
    byId("stale").hidden = !engine.working || engine.working.spec === spec;
    if (engine.working) await this.#lex(engine.working.outline);
    else this.#clear("there is no automaton until the spec's errors are mended");
  }

  async #lex(outline: Outline): Promise<void> {
    const engine = this.#engine;
    engine.text = this.#text.doc;
    const summary = await engine.ask("summary", {});
    await this.#text.show(engine, summary);
    // The caret's offset would be one in another text, and a next run is due.
    if (engine.text !== this.#text.doc) return;

    const rules = this.#rules.within(outline);
    const { answer, step, follows } = await this.#stepper.settle(engine, summary.all, rules);
    // A user who has moved the caret meanwhile keeps it.
    if (engine.text === this.#text.doc) this.#text.light(step, follows && this.#stepper.isSettled);
    byId("modes").hidden = outline.modes.length === 1;
    this.#tell(step);

    this.#rules.show(outline, "subject" in answer ? answer.subject : undefined);
    this.#stages.showSizes("sizes" in answer ? answer.sizes : undefined);
    if ("refusal" in answer) this.#stages.refuse(answer.refusal);
    else await this.#stages.show(engine, answer.subject, step);
    // Last, so that Graphviz is at work meanwhile.
    showDetails(step ? await engine.ask("details", { token: step.token }) : null);
    await this.#tokens.show(engine, summary, this.#stepper.isSettled ? step : undefined);
  }

  #tell(step: Step | undefined): void {
    // A screen reader would say the same step again.
    if (step === this.#told) return;
    this.#told = step;
    showTape(this.#engine.text, step);
    narrate(step);
  }

  #clear(cause: string): void {
    this.#tokens.clear();
    showDetails(null);
    this.#tell(undefined);
    this.#stages.showSizes(undefined);
    this.#stages.refuse(cause);
    byId("stale").hidden = true;
  }
}
