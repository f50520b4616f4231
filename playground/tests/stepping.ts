// The stages and the stepper. The expected automata are worked out from the patterns.

import assert from "node:assert/strict";
import { scenario } from "./harness.ts";
import type { User } from "./user.ts";

const LIT_STATES = "#picture .state.lit text:first-of-type";

async function litStates(user: User): Promise<number[]> {
  return (await user.all(LIT_STATES)).map(Number).sort((one, other) => one - other);
}

function setIn(text: string): number[] | undefined {
  return text
    .match(/\{(.*)\}/)?.[1]
    ?.split(", ")
    .map(Number);
}

scenario("(a|b)*abb has the textbook's minimal DFA and table", async (user) => {
  await user.open("From a pattern to a table");
  assert.equal((await user.all("#picture .state")).length, 4);
  const path: number[] = [];
  for (let read = 0; read <= "ababb".length; read++) {
    path.push(...(await litStates(user)));
    await user.step();
  }
  const [start, a, ab, , , abb] = path;
  assert.deepEqual(path, [start, a, ab, a, ab, abb]);
  assert.equal(new Set(path).size, 4);
  assert.equal(await user.read("#picture .accepting.lit"), `${abb}Abb`);

  await user.view("Dense table");
  const headings = await user.all("#dense thead th");
  const onAAndB = async (state: number | undefined) => {
    const cells = await user.all(`#dense [data-state="${state}"] > *`);
    return ['"a"', '"b"'].map((heading) => Number(cells[headings.indexOf(heading)]));
  };
  assert.deepEqual(await onAAndB(start), [a, start]);
  assert.deepEqual(await onAAndB(a), [a, ab]);
  assert.deepEqual(await onAAndB(ab), [a, abb]);
  assert.deepEqual(await onAAndB(abb), [a, start]);

  await user.click("Restart");
  await user.step(2);
  assert.equal(await user.read(`#dense [data-state="${a}"] td.lit`), String(ab));
  assert.equal(await user.read("#dense thead .cross"), '"b"');
});

scenario("each stage's lit state stands for the lit states of the one before", async (user) => {
  await user.open("From a pattern to a table");
  await user.step(2);
  const merged = setIn(await user.read("#members .lit"));
  await user.view("Subset DFA");
  const [subset = -1] = await litStates(user);
  assert.ok(merged?.includes(subset));
  assert.deepEqual(await user.all("#picture .arrow.lit"), ['"b"']);
  const members = setIn(await user.read("#members .lit"));
  await user.view("Thompson's NFA");
  assert.deepEqual(await litStates(user), members);
  assert.ok((await user.all("#picture .arrow.lit")).includes("ε"));

  await user.view("Subset DFA");
  const first = user.page.locator("#members button").first();
  const traced = setIn(await first.innerText());
  await user.click(first);
  assert.deepEqual(await litStates(user), traced);
});

scenario("minimization merges the states that no text tells apart", async (user) => {
  await user.open("Minimization");
  // The start, Space and Word; then one state after each of b, c, r, ba, ca, ra and car.
  assert.equal(await user.read("#size-dfa"), "10 states");
  assert.equal(await user.read("#size-min"), "7 states");
  const sets = (await user.all("#members button")).map((it) => setIn(it)?.length);
  assert.deepEqual(sets.sort(), [1, 1, 1, 1, 1, 2, 3]);
  await user.view("Thompson's NFA");
  assert.equal(
    await user.read("#size-nfa"),
    `${(await user.all("#picture .state")).length} states`,
  );
});

scenario("an arrow's label reads as in a spec", async (user) => {
  const labels = [String.raw`"\\"`, String.raw`"\n"`, String.raw`"\""`, '"N"', '"é"'];
  await user.write(`token All = ${labels.join(" ")};`, "");
  assert.deepEqual((await user.all("#picture .arrow text")).sort(), labels.sort());
});

scenario("a back-up is lit, and returns to the accepting state", async (user) => {
  await user.open("Longest match and back-up");
  await user.step();
  const afterDigit = await litStates(user);
  await user.step(3);
  assert.match(await user.read("#narration"), /^Stuck No rule goes on with x/);
  await user.view("Dense table");
  assert.equal(await user.read("#dense td.lit"), "·");
  await user.view("Minimal DFA");
  await user.step();
  assert.match(await user.read("#narration"), /back up 2 bytes, over e\+/);
  assert.deepEqual(await user.all("#tape .focus"), ["e", "+"]);
  assert.equal((await user.all("#text .back-up")).join(""), "e+");
  assert.deepEqual(await litStates(user), afterDigit);
  await user.step(2);
  assert.match(await user.read("#narration"), /^Token Int 1 /);
  await user.step();
  assert.equal(await user.read("#text .current"), "e");
  await user.click("Previous step");
  assert.match(await user.read("#narration"), /^Token Int 1 /);
});

scenario("a keyword look-up lights its slot", async (user) => {
  const spec = 'skip Space = " ";\ntoken Name = [a-z]+;\nkeywords Name { "if"; "do"; "else"; }';
  await user.write(spec, "if it x");
  await user.step(5);
  assert.match(await user.read("#slots .lit"), /^[012] if$/);
  assert.equal((await user.all("#slots li")).length, 3);
  await user.click("Next token", 2);
  await user.step(5);
  assert.match(await user.read("#narration"), /hash of it picks slot [012].*no keyword/);
  assert.equal((await user.all("#slots .miss")).length, 1);
  await user.click("Next token", 2);
  await user.step(4);
  assert.match(await user.read("#narration"), /not hashed/);
  assert.deepEqual(await user.all("#slots .lit"), []);
});

scenario("a step is a character, however many bytes it has", async (user) => {
  await user.write("token Word = [é🌍]+;", "🌍é");
  await user.step();
  assert.deepEqual(await user.all("#tape .taken"), ["🌍"]);
  assert.equal((await user.all("#picture .arrow.lit")).length, 1);
  await user.view("Dense table");
  assert.equal((await user.all("#dense td.lit")).length, 4);
  await user.click("Play");
  await user.page.getByRole("button", { name: "Play" }).waitFor();
  await user.rest();
  assert.match(await user.read("#narration"), /^Token Word 🌍é/);
});

scenario("a large automaton is narrowed to the token's rule, or to chosen ones", async (user) => {
  await user.open("java");
  const accepted = async () => new Set(await user.all("#picture .accepting text:last-of-type"));
  await user.click(user.editor("Text").getByText("(").first());
  assert.deepEqual(await accepted(), new Set(["LeftParen"]));

  await user.click(user.page.locator("#rules-summary"));
  await user.page.getByLabel("Find a rule").fill("brace");
  await user.click(user.page.getByLabel("LeftBrace"));
  await user.click(user.page.getByLabel("RightBrace"));
  assert.deepEqual(await accepted(), new Set(["LeftBrace", "RightBrace"]));
  await user.click("All rules");
  assert.match(await user.read("#refusal"), /too many to draw/);

  await user.view("Dense table");
  await user.step();
  const target = await user.read("#dense td.lit");
  await user.step();
  assert.match(await user.read(`#dense [data-state="${target}"] .accepts`), /LeftParen/);
  const page = await user.read("#page");
  await user.click("Next page");
  assert.notEqual(await user.read("#page"), page);
});
