// Keeps the work of one tab. Only an edit is saved, and only over the version that it was made on.

import { asVersion, type Entry, entries, entryOf, store, type Version } from "./entries.ts";
import { oldEntries, takeOldTab } from "./format1.ts";
import { library, startOf, workFrom } from "./library.ts";
import { read, write } from "./storage.ts";
import { asWork, fields, isSameWork, type Work } from "./work.ts";

/** In the tab's own store: its version, and as much of its work as that does not hold. */
const TAB = "tablex.tab";

/** `forked`: another tab has changed the entry meanwhile, so the work has got a new one. */
export type Outcome = "safe" | "forked" | "refused";

/** The latest first. */
export function allEntries(): Entry[] {
  return [...entries(), ...oldEntries()];
}

export class Keeper {
  readonly #page: { work: Work };
  #version: Version | undefined;
  /** The work as it can be had again: from its entry, its link or its starting point. */
  #safe: Work | undefined;

  constructor(page: { work: Work }) {
    this.#page = page;
  }

  /** None until the first edit. */
  get entry(): Required<Entry> | undefined {
    return this.#version && entryOf(this.#version.id);
  }

  /** Opens what this tab had before a reload, or in a new tab the latest work. */
  resume(): void {
    const tab = fields(read("sessionStorage", TAB));
    const version = asVersion(tab.version);
    const entry = version && entryOf(version.id);
    const [old, own] = [takeOldTab(), asWork(tab.work)];
    if (old) {
      this.open({ work: old });
      const isListed = allEntries().some(({ work }) => isSameWork(work, old));
      if (!isListed && !startOf(old)) this.#safe = undefined;
    } else if (own) {
      this.open({ work: own, version });
      if (tab.isRefused) this.#safe = undefined;
    } else if (entry) {
      this.open({ ...entry, work: asWork({ ...entry.work, ...fields(tab.work) }) ?? entry.work });
    } else {
      this.open(allEntries()[0] ?? { work: workFrom(library.lessons[0]) });
    }
  }

  open({ work, version }: Pick<Entry, "work" | "version">): void {
    this.#page.work = work;
    // The editors have changed its line ends, which is no edit.
    this.#safe = this.#page.work;
    this.#version = version;
  }

  save(): Outcome {
    const { work } = this.#page;
    const outcome = isSameWork(this.#safe, work) ? "safe" : this.#store(work);
    const [version, isRefused] = [this.#version, outcome === "refused"];
    const view = { stage: work.stage, rules: work.rules };
    write("sessionStorage", TAB, { version, isRefused, work: version && !isRefused ? view : work });
    return outcome;
  }

  #store(work: Work): Outcome {
    const { entry } = this;
    const isOvertaken = entry && entry.version.changed !== this.#version?.changed;
    const version = store(work, isOvertaken ? undefined : entry);
    if (!version) return "refused";
    [this.#version, this.#safe] = [version, work];
    return isOvertaken ? "forked" : "safe";
  }
}
