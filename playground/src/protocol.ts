// What the page asks of `playground/engine`, and what it gets. Offsets count UTF-16 units.

export type Range = [from: number, to: number];
export type Severity = "error" | "warning";

export const PICTURED = ["nfa", "dfa", "min"] as const;
export const STAGES = [...PICTURED, "table"] as const;
export type Pictured = (typeof PICTURED)[number];
export type Stage = (typeof STAGES)[number];

export interface File {
  path: string;
  text: string;
}

export interface Spec {
  main: string;
  files: File[];
}

/** Names of rules and modes. None stands for all, and `null` leaves the choice to the engine. */
export type Rules = string[] | null;

/** For each topic, the question and the answer. */
export interface Topics {
  compile: [Spec, Report];
  text: [{ text: string }, null];
  summary: [object, Summary];
  colours: [{ ranges: readonly { from: number; to: number }[] }, Look[]];
  rows: [{ first: number; count: number; withSkipped: boolean }, Row[]];
  locate: [{ from: number; to: number }, number];
  details: [{ token: number }, Details | null];
  step: [{ token: number; index: number; rules: Rules }, Scene | Refusal];
  picture: [{ stage: Pictured; subject: Subject }, Picture | Refusal];
  table: [{ subject: Subject; page: number; state: number | null }, TablePage | Refusal];
}

export interface Refusal {
  refusal: string;
}

export interface Report {
  /** The files that the spec reads. */
  paths: string[];
  problems: Problem[];
  /** Only if the spec compiled. */
  outline?: Outline;
}

export interface Problem {
  severity: Severity;
  message: string;
  place?: Place;
  help?: string | null;
  related?: { place: Place; label: string } | null;
}

export interface Place {
  path: string;
  line: number;
  range: Range;
}

export interface Outline {
  rules: string[];
  modes: string[];
}

export interface Summary {
  all: number;
  /** The tokens that are not skipped. */
  kept: number;
  errors: number;
  warnings: number;
  diagnostics: { severity: Severity; position: string; range: Range; message: string }[];
}

export interface Look {
  range: Range;
  kind: string;
  code: number;
  category: string;
  isError: boolean;
  isSkipped: boolean;
}

export interface Row extends Look {
  /** Its index among all tokens, the skipped ones included. */
  token: number;
  position: string;
  text: string;
  value: string;
}

export interface Details extends Look {
  text: string;
  value: string;
  messages: { severity: Severity; message: string }[];
  /** Why it is this token and no other. */
  reasons: string[];
}

/** A step, unless the text has no token, and the automata to show it in. */
export interface Scene {
  subject: Subject;
  sizes: Record<Pictured | "rows" | "columns", number>;
  step: Step | null;
}

export interface Subject {
  rules: string[];
  /** Only if the engine has narrowed the automata: to this mode, and to the token's rule if it has one. */
  mode: string | null;
  /** The engine's own note of the path that a picture must have. */
  scan: number[] | null;
}

/** Step `index` of the `count` that lead to a token. */
export interface Step {
  token: number;
  range: Range;
  isSkipped: boolean;
  keptBefore: number;
  index: number;
  count: number;
  /** The stack of modes, the innermost last. */
  modes: string[];
  moment: Moment;
}

export type Moment = { lights: Lights | null; focus?: Range } & (
  | { kind: "start" | "read"; mode: string; character: string; words: string }
  | { kind: "stop" | "end"; character: string }
  | { kind: "back-up" | "remark" | "modes" | "diagnostic" | "token"; words: string }
  | LookUp
);

export interface LookUp {
  kind: "look-up";
  text: string;
  /** False if no keyword has the text's first byte and its length. */
  isHashed: boolean;
  probe: { slots: string[]; slot: number; isHit: boolean; ignoresCase: boolean } | null;
}

export type Lights = Record<Pictured, Lit> & { cells: [state: number, column: number][] };

export interface Lit {
  states: number[];
  arrows: [from: number, to: number][];
}

export interface Picture {
  dot: string;
  states: {
    state: number;
    /** The states of the stage before that it stands for. */
    members: number[];
    /** Whether some of its arrows are left out. */
    isPartial: boolean;
  }[];
}

/** The pictures lack the states `inside` a character, and those of a `helper` automaton. */
export type Role = "drawn" | "inside" | "helper";

export interface TablePage {
  columns: string[];
  /** A cell of 0 is the dead state. */
  rows: { state: number; cells: number[]; accepts: string[]; role: Role }[];
  page: number;
  pages: number;
}
