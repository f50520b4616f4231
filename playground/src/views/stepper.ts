// Where the user is in the lexer's run, and the buttons that move from there.

import { byId, onKeys } from "../dom.ts";
import type { Engine } from "../engine.ts";
import type { Range, Rules, Step, Topics } from "../protocol.ts";

export type Move =
  | { to: "selection"; range: Range }
  | { to: "row"; row: number; withSkipped: boolean }
  | { to: "start" }
  | { to: "step" | "token"; by: 1 | -1 };

/** The engine takes this for a token's last step. */
const LAST = Number.MAX_SAFE_INTEGER;
const PLAY_MS = 700;

export class Stepper {
  readonly #onMove: () => void;
  #at = { token: 0, index: 0 };
  /** Those that are yet to be made. Keys can be faster than the worker. */
  #moves: Move[] = [];
  #player: number | undefined;
  #isAtEnd = false;

  constructor(onMove: () => void) {
    this.#onMove = onMove;
    const controls: [id: string, key: string, act: () => void][] = [
      ["restart", "Home", () => this.move({ to: "start" })],
      ["previous-token", "ArrowUp", () => this.move({ to: "token", by: -1 })],
      ["previous-step", "ArrowLeft", () => this.move({ to: "step", by: -1 })],
      ["next-step", "ArrowRight", () => this.move({ to: "step", by: 1 })],
      ["next-token", "ArrowDown", () => this.move({ to: "token", by: 1 })],
      ["play", " ", () => (this.#player === undefined ? this.#play() : this.#pause())],
    ];
    for (const [id, key, act] of controls) {
      byId(id).onclick = act;
      onKeys(byId("tape"), { [key]: act });
    }
  }

  get isSettled(): boolean {
    return this.#moves.length === 0;
  }

  move(move: Move): void {
    this.#pause();
    this.#moves = "by" in move ? [...this.#moves, move] : [move];
    this.#onMove();
  }

  /** Makes the moves in a text of so many tokens. `follows` is whether the text should scroll along. */
  async settle(engine: Engine, tokens: number, rules: Rules) {
    const ask = () => {
      this.#at.token = Math.max(0, Math.min(this.#at.token, tokens - 1));
      return engine.ask("step", { ...this.#at, rules });
    };
    let follows = false;
    // Moves that come meanwhile may be about a newer text, so they wait for the next run.
    for (const move of this.#moves.splice(0)) {
      follows = move.to !== "selection";
      if ("by" in move) {
        const step = stepOf(await ask());
        if (step) this.#at = after(step, move, tokens);
      } else {
        this.#at = { token: await tokenOf(engine, move), index: 0 };
      }
    }
    const answer = await ask();
    const step = stepOf(answer);
    this.#isAtEnd = !step || (step.token === tokens - 1 && step.index === step.count - 1);
    if (this.#isAtEnd) this.#pause();
    return { answer, step, follows };
  }

  #play(): void {
    if (this.#isAtEnd) this.move({ to: "start" });
    byId("play").textContent = "Pause";
    this.#player = window.setInterval(() => {
      if (this.isSettled) this.#moves.push({ to: "step", by: 1 });
      this.#onMove();
    }, PLAY_MS);
  }

  #pause(): void {
    clearInterval(this.#player);
    this.#player = undefined;
    byId("play").textContent = "Play";
  }
}

function stepOf(answer: Topics["step"][1]): Step | undefined {
  return ("step" in answer && answer.step) || undefined;
}

async function tokenOf(engine: Engine, move: Move): Promise<number> {
  if (move.to === "selection")
    return engine.ask("locate", { from: move.range[0], to: move.range[1] });
  if (move.to !== "row") return 0;
  const [row] = await engine.ask("rows", {
    first: move.row,
    count: 1,
    withSkipped: move.withSkipped,
  });
  return row?.token ?? 0;
}

function after({ token, index, count }: Step, { to, by }: Move & { by: number }, tokens: number) {
  if (to === "step" && index + by >= 0 && index + by < count) return { token, index: index + by };
  if (token + by < 0) return { token, index: 0 };
  if (token + by === tokens) return { token, index: LAST };
  return { token: token + by, index: to === "step" && by < 0 ? LAST : 0 };
}
