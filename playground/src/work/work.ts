// What a user makes: the thing that a link carries and a reload brings back.

import { type File, type Rules, type Spec, STAGES, type Stage } from "../protocol.ts";

/** `files` are the main file and the edited ones. Any other comes from the library. */
export interface Work extends Spec {
  text: string;
  stage: Stage;
  rules: Rules;
}

/** Checks what came from outside. */
export function asWork(value: unknown): Work | undefined {
  const { main, files, text, stage, rules } = fields(value);
  if (!isString(main) || !isString(text) || !isListOf(files, isFile)) return undefined;
  const paths = new Set(files.map((file) => file.path));
  if (!paths.has(main) || paths.size < files.length) return undefined;
  return {
    main,
    files: files.map((file) => ({ path: file.path, text: file.text })),
    text,
    stage: STAGES.find((it) => it === stage) ?? "min",
    rules: isListOf(rules, isString) ? rules : null,
  };
}

/** Whether they differ at most in what is looked at. */
export function isSameWork(one: Work | undefined, other: Work): boolean {
  const written = ({ main, files }: Work) => JSON.stringify([main, files]);
  return one?.text === other.text && written(one) === written(other);
}

/** No part is empty or begins with a dot, so a download cannot reach out of its folder. */
export function isPath(path: string): boolean {
  return /^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/.test(path);
}

export function fields(value: unknown): Record<string, unknown> {
  return Object(value);
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isFile(value: unknown): value is File {
  const { path, text } = fields(value);
  return isString(path) && isPath(path) && isString(text);
}

function isListOf<T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] {
  return Array.isArray(value) && value.every(isItem);
}
