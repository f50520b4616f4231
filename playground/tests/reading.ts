// Finding and reading what the page knows about a text: values, problems, and the chosen token.

import assert from "node:assert/strict";
import { LAPTOP, scenario } from "./harness.ts";

const WORDS = 'skip Space = [ \\t]+;\ntoken Word = \\p{L}+;\ntoken Line = "\\n";\n';

scenario(
  "the current token shows its whole value, its message and why it won",
  async (user) => {
    const long = "a value that no cell of the table has room for, by a long way";
    await user.open("json");
    await user.paste("Text", `["${long}", 1e, ?]`);
    await user.choose("1:2");
    assert.deepEqual(await user.all("#details code"), [`"${long}"`, long]);
    assert.ok(await user.sees("#details .whole", "#details"));

    await user.press("ArrowDown", "ArrowDown");
    assert.match(await user.read("#details .error"), /exponent has no digits/);
    assert.match(await user.read("#details"), /BadNumber.* wins: /);
    assert.equal(await user.read("#rules-summary"), "This token's rule: BadNumber");
    assert.ok(await user.sees("#token-rows .lit", "#tokens"));

    await user.press("ArrowDown", "ArrowDown");
    assert.equal(await user.read("#rules-summary"), "No rule matches in main");
    assert.match(await user.read("#details"), /No rule matches, so one character is an error/);
    assert.equal((await user.all("#picture .state.lit")).length, 1);
  },
  LAPTOP,
);

scenario("a text's problems are counted and listed, and lead to their tokens", async (user) => {
  await user.write(`${WORDS}token Old = "<>" -> warning("use !=");`, "a<>b");
  assert.equal(await user.read("#text-status.warning"), "1 warning");
  await user.append("Text", " ?c");
  assert.deepEqual(await user.all("#text-problems li"), [
    "1:2warning: use !=",
    "1:6error: unexpected character ?",
  ]);
  const current = async () => (await user.all("#token-rows .lit td"))[2];
  for (const text of ["<>", "?", "<>"]) {
    await user.click("1 error, 1 warning");
    assert.equal(await current(), text);
  }
  await user.press("F8");
  assert.equal(await current(), "?");
  await user.click("1:2");
  assert.equal(await current(), "<>");

  await user.append("Spec", "token Odd = nowhere;");
  await user.editor("Text").focus();
  await user.click(user.page.locator("#spec-status"));
  await user.press("[", "0", "]");
  assert.equal(await user.read("#spec-status"), "No problems");
});

scenario("a chosen row is lit on the screen, and takes the caret", async (user) => {
  const text = `${"漢".repeat(90)} wide\n${"\t".repeat(60)}tabbed\n${"x".repeat(9000)} far`;
  await user.write(`${WORDS}token End = eof;`, text);
  for (const [place, lit] of [
    ["1:92", "wide"],
    ["2:61", "tabbed"],
    ["3:9002", "far"],
    ["1:96", ""],
    ["3:9005", ""],
  ] as const) {
    await user.choose(place);
    assert.equal(await user.read("#text .current"), lit);
    assert.ok(await user.sees("#text .current", "#text .cm-scroller"), place);
  }
  await user.choose("2:61");
  await user.editor("Text").focus();
  await user.press("u", "n");
  assert.equal(await user.read("#text .current"), "untabbed");
});

scenario("a new line has the blanks of the line before, and no others", async (user) => {
  await user.open("python");
  await user.paste("Text", "if a:\n\tb = []");
  await user.press("Enter", "c", "Shift+Enter", "d", "ControlOrMeta+Enter", "(", ")");
  await user.press("ArrowLeft", "Enter", "ControlOrMeta+Home", "ArrowDown", "Enter");
  assert.equal(await user.read("#text .cm-line"), "if a:\n\n\tb = []\n\tc\n\td\n\t(\n\t)");
  assert.equal(await user.read("#text-status"), "No errors");
});
