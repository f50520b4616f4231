// The spec, the text and the token table, as they are typed in.

import assert from "node:assert/strict";
import { scenario } from "./harness.ts";

const WORDS = 'skip Space = " "+;\ntoken Word = [a-z]+;\n';

scenario("tokens and colours follow the spec and the text", async (user) => {
  await user.write(WORDS, "ab 12");
  assert.equal(await user.kinds(), "Word Unknown Unknown");
  assert.equal(await user.read("#text-status"), "2 errors");
  assert.equal((await user.all("#text .cm-lintRange-error")).join(""), "12");

  await user.append("Spec", "token Number = [0-9]+ -> category(constant), value(integer);");
  await user.append("Text", "3 007");
  assert.deepEqual(await user.rows(), [
    ["1:1", "Word", "ab", ""],
    ["1:4", "Number", "123", "123"],
    ["1:8", "Number", "007", "7"],
  ]);
  assert.deepEqual(await user.all("#text .is-constant"), ["123", "007"]);
  assert.deepEqual(await user.all("#text .cm-lintRange-error"), []);
  assert.deepEqual(await user.all("#spec .is-keyword"), ["skip", "token", "token"]);

  await user.click(user.page.getByLabel("with skipped"));
  assert.equal(await user.kinds(), "Word Space Number Space Number");
});

scenario("an error is shown in place, and the last good spec goes on working", async (user) => {
  await user.write(`# 🌍 é\n${WORDS}`, "ab");
  await user.append("Spec", "token Other = digt;");
  assert.equal(await user.read("#spec-status"), "1 error");
  assert.deepEqual(await user.all("#spec .cm-lintRange-error"), ["digt"]);
  assert.match(await user.read("#spec-problems"), /calc\.lex:4.*digt/);
  await user.append("Text", " cd");
  assert.equal(await user.kinds(), "Word Word");
  assert.match(await user.read("#stale"), /last spec that compiled/);

  await user.click("lesson-calc.lex:4");
  await user.press("[", "0", "]");
  assert.equal(await user.read("#spec-status"), "No problems");
  assert.deepEqual(await user.all("#stale, #spec-problems li, #spec .cm-lintRange"), []);
});

scenario("warnings and failed tests are shown in place", async (user) => {
  await user.write(`${WORDS}token If = "if";\ntest "a if" => Word"a" If"if";`, "if");
  assert.equal(await user.read("#spec-status"), "1 failed test, 1 warning");
  assert.deepEqual(await user.all("#spec .cm-lintRange-warning"), ["If"]);
  assert.deepEqual(await user.all("#spec .cm-lintRange-info"), ["Word"]);
  assert.equal((await user.all("#spec .cm-lintRange-error")).join(""), 'If"if"');
  assert.equal(await user.kinds(), "Word");
});

scenario("a problem in an included file leads to that file", async (user) => {
  await user.open("json");
  await user.page.getByLabel("File of the spec").selectOption("json/common.lex");
  await user.append("Spec", "token Odd = nowhere;");
  await user.page.getByLabel("File of the spec").selectOption("json.lex");
  assert.deepEqual(await user.all("#spec .cm-lintRange-error"), []);
  await user.click(user.page.getByRole("button", { name: "json/common.lex:" }));
  assert.deepEqual(await user.all("#spec .cm-lintRange-error"), ["nowhere"]);
});

scenario("the table and the text lead to each other", async (user) => {
  const words = Array.from({ length: 200 }, (_, index) => `é🌍${index}`);
  await user.write('skip Space = "\\n";\ntoken Word = [^\\n]+;', words.join("\n"));
  await user.click(user.page.getByRole("gridcell", { name: "é🌍3", exact: true }));
  assert.equal(await user.read("#text .current"), "é🌍3");
  await user.press("End", "ArrowUp");
  assert.equal(await user.read("#text .current"), "é🌍198");

  await user.editor("Text").press("ControlOrMeta+Home");
  await user.press("ArrowDown", "ArrowDown");
  assert.deepEqual(await user.all("#token-rows .lit td"), ["3:1", "Word", "é🌍2", ""]);
  await user.click(user.editor("Text").getByText("é🌍5", { exact: true }));
  assert.deepEqual(await user.all("#token-rows .lit td"), ["6:1", "Word", "é🌍5", ""]);
  await user.press("ControlOrMeta+End");
  assert.deepEqual(await user.all("#token-rows .lit td"), ["200:1", "Word", "é🌍199", ""]);
});

scenario("an empty text and an empty spec are no trouble", async (user) => {
  await user.write(WORDS, "");
  await user.step();
  assert.equal(await user.read("#token-count"), "0 tokens");
  assert.equal((await user.all("#picture .accepting")).length, 2);
  await user.write("", "");
  await user.reload();
  assert.equal(await user.read("#spec-status"), "1 error");
  assert.match(await user.read("#refusal"), /no automaton/);
});

scenario("a spec and a text are never markup", async (user) => {
  const markup = "<b id=x>&amp;</b>";
  const spec = `token Tag = "${markup}";
    error Bad = [<&"\\\\]{2} -> message("${markup}");
    keywords Tag { Bold = "${markup}"; }
    test "${markup}" => Bad"${markup}";`;
  await user.write(spec, `${markup}<<`);
  assert.deepEqual((await user.rows())[0], ["1:1", "Bold", markup, ""]);
  assert.ok((await user.read("#spec-problems")).includes(markup));
  assert.ok((await user.all("#picture .arrow text")).includes('"&"'));
  await user.click("Next token");
  await user.click("Previous step", 3);
  assert.equal(await user.read("#slots"), `0 ${markup}`);
  await user.page.locator("#text .cm-lintRange-error").hover();
  assert.equal(await user.page.locator(".cm-diagnosticText").textContent(), markup);
  assert.equal(await user.page.locator("#x").count(), 0);
});
