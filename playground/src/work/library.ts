// The bundled specs and the lessons, which `tools/library.ts` gathers when the page is built.

import type { File, Spec } from "../protocol.ts";
import type { Work } from "./work.ts";

export interface Start {
  main: string;
  title: string;
  text: string;
}

export interface Library {
  files: File[];
  lessons: [Start, ...Start[]];
  languages: Start[];
}

declare const LIBRARY: Library;
export const library = LIBRARY;

export function workFrom({ main, text }: Start): Work {
  const files = library.files.filter((file) => file.path === main);
  return { main, files, text, stage: "min", rules: null };
}

/** Lets a spec include any bundled file that it has no version of. */
export function withLibrary({ main, files }: Spec): Spec {
  if (!files.some((file) => file.text.includes("include"))) return { main, files };
  const own = new Set(files.map((file) => file.path));
  return { main, files: [...files, ...library.files.filter((file) => !own.has(file.path))] };
}

export function isBundled({ path, text }: File): boolean {
  return library.files.some((file) => file.path === path && file.text === text);
}

export function isBundledLine(line: string): boolean {
  return library.files.some((file) => `\n${file.text}`.includes(`\n${line}\n`));
}

/** The starting point that this work is, if nothing of it has been edited. */
export function startOf({ main, files, text }: Work): Start | undefined {
  const starts = [...library.lessons, ...library.languages];
  return starts.find((it) => it.main === main && it.text === text && files.every(isBundled));
}
