// Every starting point, against the command line.

import assert from "node:assert/strict";
import { gatherLibrary } from "../tools/library.ts";
import { run } from "./command.ts";
import { scenario } from "./harness.ts";
import type { User } from "./user.ts";

/** Follows each sample, so that errors and characters of every length are compared too. */
const ODD_TEXT = '\nnaïve € 🌍 0x 1e+ \\ @ "\\q" /* open "';

interface Token {
  line: number;
  column: number;
  kind: string;
  value: string;
  attribute?: unknown;
}

async function wholeTable(user: User): Promise<string[][]> {
  const count = Number.parseInt(await user.read("#token-count"), 10);
  const rows: string[][] = [];
  await user.page.getByRole("grid").focus();
  for (let key = "Home"; rows.length < count; key = "PageDown") {
    await user.press(key);
    const first = await user.page.locator("#token-rows tr").first().getAttribute("aria-rowindex");
    rows.splice(Number(first) - 2, count, ...(await user.rows()));
  }
  return rows;
}

const { languages, lessons } = gatherLibrary();
const tall = { viewport: { width: 1200, height: 3000 } };

scenario(
  "the page offers the command's languages, and lessons that have no problem",
  async (user) => {
    const listed = run("languages").match(/^\S+/gm);
    const offered = user.page.locator("#languages button");
    assert.deepEqual(await offered.allTextContents(), listed);
    for (const { title } of lessons) {
      await user.open(title);
      assert.deepEqual(await user.all("#spec-status, #text-status"), ["No problems", "No errors"]);
      assert.equal(await user.read("#rules-summary"), "Rules: all");
    }
  },
);

scenario(
  "every bundled language has the command's tokens",
  async (user) => {
    await user.click(user.page.getByLabel("with skipped"));
    for (const { title, text } of languages) {
      await user.open(title);
      const statuses = await user.all("#spec-status, #text-status");
      assert.deepEqual(statuses, ["No problems", "No errors"], title);
      await user.view("Thompson's NFA");
      assert.equal(await user.read("#refusal"), "", title);
      assert.notDeepEqual(await user.all("#picture .lit"), [], title);
      await user.editor("Text").press("ControlOrMeta+End");
      await user.page.keyboard.insertText(ODD_TEXT);
      await user.rest();

      const lines = run(`lex --lang ${title} --trivia --format jsonl`, text + ODD_TEXT).trim();
      const tokens = lines.split("\n").map((line): Token => JSON.parse(line));
      const rows = await wholeTable(user);
      // The tokens tile the text, so their starts fix their ends.
      assert.deepEqual(
        rows.map(([place, kind]) => `${title} ${place} ${kind}`),
        tokens.map(({ line, column, kind }) => `${title} ${line}:${column} ${kind}`),
      );
      for (const [index, { value, attribute }] of tokens.entries()) {
        const [, , shown, decoded] = rows[index] ?? [];
        if (/^\P{C}{0,40}$/u.test(value)) assert.equal(shown, value);
        if (typeof attribute === "number") assert.equal(Number(decoded), attribute);
      }
    }
  },
  tall,
);
