// Keeps work in the browser. Each tab has its own, and a new tab takes up the latest.

import { asWork, type Work } from "./work.ts";

const CURRENT = "tablex.work";
const SHELF = "tablex.shelf";
const SHELF_LENGTH = 10;

/** Even naming a store throws where the user has forbidden it. */
type Store = "sessionStorage" | "localStorage";

export function read(store: Store, key: string): unknown {
  try {
    return JSON.parse(window[store].getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/** Whether the browser took it. */
export function write(store: Store, key: string, value: unknown): boolean {
  try {
    window[store].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function savedWork(): Work | undefined {
  return asWork(read("sessionStorage", CURRENT)) ?? asWork(read("localStorage", CURRENT));
}

/** Whether a reload will bring it back. */
export function save(work: Work): boolean {
  write("localStorage", CURRENT, work);
  return write("sessionStorage", CURRENT, work);
}

/** Work that gave way to a starting point or a link, the latest first. */
export function shelf(): Work[] {
  const stored = read("localStorage", SHELF);
  return Array.isArray(stored) ? stored.flatMap((value) => asWork(value) ?? []) : [];
}

/** Whether there was room, if need be in place of older work. */
export function shelve(work: Work): boolean {
  const content = ({ files, text }: Work) => JSON.stringify([files, text]);
  const works = [work, ...shelf().filter((it) => content(it) !== content(work))];
  for (let length = Math.min(works.length, SHELF_LENGTH); length > 0; length--) {
    if (write("localStorage", SHELF, works.slice(0, length))) return true;
  }
  return false;
}
