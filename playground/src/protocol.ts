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
  locate: [{ offset: number }, number];
  step: [
    { token: number; index: number; rules: Rules },
    { rules: string[]; step?: Step } | Refusal,
  ];
  picture: [{ stage: Pictured; rules: string[] }, Picture | Refusal];
  table: [{ rules: string[]; page: number; state: number | null }, TablePage | Refusal];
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
  sizes: Record<Pictured | "columns", number>;
}

export interface Summary {
  all: number;
  /** The tokens that are not skipped. */
  kept: number;
  errors: number;
  diagnostics: { severity: Severity; range: Range; message: string }[];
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

/** Step `index` of the `count` that lead to a token. */
export interface Step {
  token: number;
  range: Range;
  isSkipped: boolean;
  keptBefore: number;
  index: number;
  count: number;
  moment: Moment;
}

export type Moment = { lights: Lights | null; focus?: Range } & (
  | { kind: "start" | "read"; mode: string; character: string; words: string }
  | { kind: "stop" | "end"; character: string }
  | { kind: "back-up" | "remark" | "token"; words: string }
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
  /** `members` are the states of the stage before that a state stands for. */
  states: { state: number; members: number[]; accepts: string[] }[];
}

export interface TablePage {
  columns: string[];
  /** A cell of 0 is the dead state. */
  rows: { state: number; cells: number[]; accepts: string[] }[];
  page: number;
  pages: number;
}
