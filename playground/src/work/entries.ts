// The user's works. Each has a key of its own in the browser's store, so saving one cannot harm another.

import { erase, keys, read, write } from "./storage.ts";
import { asWork, fields, type Work } from "./work.ts";

const PREFIX = "tablex.entry.";

/** One state of one work. */
export interface Version {
  id: string;
  /** In milliseconds, and never the same twice for one work. */
  changed: number;
}

export interface Entry {
  name: string;
  work: Work;
  /** None for work that cannot be saved over. */
  version?: Version;
  erase(): void;
}

export function asVersion(value: unknown): Version | undefined {
  const { id, changed } = fields(value);
  return typeof id === "string" && typeof changed === "number" ? { id, changed } : undefined;
}

export function entryOf(id: string): Required<Entry> | undefined {
  const stored = fields(read("localStorage", PREFIX + id));
  const [version, work] = [asVersion({ id, changed: stored.changed }), asWork(stored.work)];
  if (!version || !work) return undefined;
  const name = String(stored.name);
  return { name, work, version, erase: () => erase("localStorage", PREFIX + id) };
}

/** The latest first. */
export function entries(): Entry[] {
  return keys("localStorage")
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => entryOf(key.slice(PREFIX.length)) ?? [])
    .sort((one, other) => other.version.changed - one.version.changed);
}

/** Saves over an entry, or as a new one. There is no result if the browser refuses. */
export function store(work: Work, over?: Required<Entry>): Version | undefined {
  const id = over?.version.id ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
  const changed = Math.max(Date.now(), (over?.version.changed ?? 0) + 1);
  const name = over?.work.main === work.main ? over.name : freeName(work.main);
  return write("localStorage", PREFIX + id, { name, changed, work }) ? { id, changed } : undefined;
}

function freeName(wanted: string): string {
  const taken = new Set(entries().map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
  return name;
}
