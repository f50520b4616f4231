// What the page stored in format 1: each tab's work, the latest of any tab, and a shelf of earlier work.
//
// It is read where it lies, since a copy might not fit beside it. An edit makes a new entry.

import type { Entry } from "./entries.ts";
import { startOf } from "./library.ts";
import { erase, read, write } from "./storage.ts";
import { asWork, isSameWork, type Work } from "./work.ts";

const CURRENT = "tablex.work";
const SHELF = "tablex.shelf";

/** The latest first. */
export function oldEntries(): Entry[] {
  const works = [latest(), ...shelf()].flatMap((value) => asWork(value) ?? []);
  return works
    .filter((work, index) => works.findIndex((it) => isSameWork(it, work)) === index)
    .filter((work) => !startOf(work))
    .map((work) => ({ name: work.main, work, erase: () => eraseOld(work) }));
}

/** What this tab had, for the caller to keep from now on. */
export function takeOldTab(): Work | undefined {
  const work = asWork(read("sessionStorage", CURRENT));
  erase("sessionStorage", CURRENT);
  return work;
}

function latest(): unknown {
  return read("localStorage", CURRENT);
}

function shelf(): unknown[] {
  const stored = read("localStorage", SHELF);
  return Array.isArray(stored) ? stored : [];
}

function eraseOld(work: Work): void {
  const isOther = (value: unknown) => !isSameWork(asWork(value), work);
  if (!isOther(latest())) erase("localStorage", CURRENT);
  write("localStorage", SHELF, shelf().filter(isOther));
}
