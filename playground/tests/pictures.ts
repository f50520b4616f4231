// The pictures of every bundled language. There are too many to click through, so this asks the engine.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PICTURED, type Scene, type Topics } from "../src/protocol.ts";
import { startEngine } from "../src/workers/boundary.ts";
import { gatherLibrary } from "../tools/library.ts";

const MOST_STATES = 80;

const engine = await startEngine(readFileSync("dist/tablex.wasm"));

function ask<T extends keyof Topics>(topic: T, question: Topics[T][0]) {
  const answer = engine({ topic, ...question });
  assert.equal(Object(answer).refusal, undefined);
  return answer as Exclude<Topics[T][1], { refusal: string }>;
}

function checkPictures({ subject, step }: Scene, where: string): void {
  for (const stage of PICTURED) {
    const states = ask("picture", { stage, subject }).states.map(({ state }) => state);
    const isLit = step?.moment.lights?.[stage].states.some((state) => states.includes(state));
    assert.ok(states.length > 0 && states.length <= MOST_STATES, `${where}: ${states.length}`);
    if (step?.moment.kind === "token" && subject.scan)
      assert.ok(isLit, `${where}: ${stage} is unlit`);
  }
}

test("a token of each kind in every sample has small pictures, with its state lit", () => {
  const { files, languages } = gatherLibrary();
  for (const { main, text } of languages) {
    ask("compile", { main, files });
    ask("text", { text: `${text}\n"${"é".repeat(40)}" \u0001` });
    const rows = ask("rows", { first: 0, count: 1000, withSkipped: true });
    for (const { kind, token } of new Map(rows.map((row) => [row.kind, row])).values()) {
      for (const index of [0, Number.MAX_SAFE_INTEGER]) {
        checkPictures(ask("step", { token, index, rules: null }), `${kind} in ${main}`);
      }
    }
  }
});
