// The stages and the stepper. The expected automata are worked out from the patterns.

import assert from "node:assert/strict";
import { scenario } from "./harness.ts";
import type { User } from "./user.ts";

const LIT_STATES = "#picture .state.lit text:first-of-type";

async function litStates(user: User): Promise<number[]> {
  return (await user.all(LIT_STATES)).map(Number).sort((one, other) => one - other);
}

async function litArrows(user: User): Promise<string[]> {
  const ends = (arrows: SVGElement[]) => arrows.map((arrow) => arrow.dataset.arrow ?? "");
  return (await user.page.locator("#picture .arrow.lit").evaluateAll(ends)).sort();
}

function setIn(text: string): number[] | undefined {
  return text
    .match(/\{(.*)\}/)?.[1]
    ?.split(", ")
    .map(Number);
}

// Aho, Lam, Sethi and Ullman, "Compilers", figures 3.34 to 3.36. Their A to E are 1 to 5.
scenario("(a|b)*abb has the textbook's NFA, sets and merge", async (user) => {
  await user.write('token T = ("a"|"b")* "abb";', "ab");
  assert.deepEqual(await user.all("#stages small"), ["11 states", "5 states", "4 states", "4 × 3"]);
  assert.deepEqual(await user.all("#members button"), ["{1, 3}", "{2}", "{4}", "{5}"]);
  await user.view("Subset DFA");
  assert.deepEqual((await user.all("#members button")).map(setIn), [
    [0, 1, 2, 4, 7],
    [1, 2, 3, 4, 6, 7, 8],
    [1, 2, 4, 5, 6, 7],
    [1, 2, 4, 5, 6, 7, 9],
    [1, 2, 4, 5, 6, 7, 10],
  ]);
  await user.view("Thompson's NFA");
  assert.deepEqual(await litStates(user), [0, 1, 2, 4, 7]);
  await user.step();
  assert.deepEqual(await litArrows(user), "1-2 1-4 2-3 3-6 6-1 6-7 7-8".split(" "));
});

scenario(
  "the start is lit alike at the start of the text, of a line and inside one",
  async (user) => {
    await user.paste("Text", "1..2\n3");
    await user.view("Thompson's NFA");
    for (const place of ["1:1", "1:2", "2:1"]) {
      await user.choose(place);
      assert.equal((await litStates(user))[0], 0);
      // One for each rule.
      assert.equal((await litArrows(user)).filter((it) => it.startsWith("0-")).length, 4);
    }
  },
);

scenario("the lesson on modes shows the stack, and sizes that the pictures have", async (user) => {
  await user.open("Modes");
  for (const stage of ["Thompson's NFA", "Subset DFA", "Minimal DFA"]) {
    await user.view(stage);
    const drawn = (await user.all("#picture .state")).length;
    assert.equal(await user.read("#stages :checked + small"), `${drawn} states`);
  }
  await user.view("Dense table");
  // UTF-8 needs seven states: for one, two and three bytes to go, and after E0, ED, F0 and F4.
  assert.deepEqual(await user.all("#dense small"), Array(7).fill("(inside a character)"));
  assert.match(await user.read("#caption"), /9 states, and 7 more/);

  await user.choose("1:19");
  assert.deepEqual(await user.all("#mode-stack li"), ["main", "text", "main"]);
  await user.step(4);
  assert.match(await user.read("#narration"), /now text, inside main, inside text, inside main/);
  assert.deepEqual(await user.all("#mode-stack li"), ["main", "text", "main", "text"]);
});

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
  // The start and Space; then one state after each of b, c, r, ba, ca, ra, car and the four words.
  assert.equal(await user.read("#size-dfa"), "13 states");
  assert.equal(await user.read("#size-min"), "7 states");
  const sets = (await user.all("#members button")).map((it) => setIn(it)?.length);
  assert.deepEqual(sets.sort(), [1, 1, 1, 1, 2, 3, 4]);
});

scenario("an arrow's label reads as in a spec", async (user) => {
  const labels = [
    String.raw`"\\"`,
    String.raw`"\n"`,
    String.raw`"\""`,
    '"N"',
    '"é"',
    '"→"',
    String.raw`"\u{200b}"`,
  ];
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

scenario("no step tells of half a character", async (user) => {
  await user.write('skip Comment = "//" b[^\\n]*;\ntoken Name = [a-zäöü]+;', "café// é");
  const told = [];
  for (let step = 0; step < 22; step++) {
    told.push(await user.read("#narration"));
    await user.step();
  }
  assert.doesNotMatch(told.join("\n"), /\\x|back up/);
  assert.match(told.join("\n"), /No rule goes on with é.*After é, Comment matches/s);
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
  assert.match(await user.read("#caption"), /path and states next to it/);

  await user.view("Dense table");
  await user.step();
  const target = await user.read("#dense td.lit");
  await user.step();
  assert.match(await user.read(`#dense [data-state="${target}"] .accepts`), /LeftParen/);
  const page = await user.read("#page");
  await user.click("Next page");
  assert.notEqual(await user.read("#page"), page);
});

scenario("of a large rule, a picture has the token's path and little else", async (user) => {
  await user.open("c");
  await user.paste("Text", `0 "é\\n" 'c' name`);
  for (const place of ["1:1", "1:3", "1:9", "1:13"]) {
    await user.choose(place);
    await user.step();
    for (const stage of ["Thompson's NFA", "Subset DFA", "Minimal DFA"]) {
      await user.view(stage);
      assert.ok((await user.all("#picture .state")).length <= 45, `${place}, ${stage}`);
      assert.notDeepEqual(await litArrows(user), [], `${place}, ${stage}`);
      assert.notDeepEqual(await user.all("#picture .accepting"), [], `${place}, ${stage}`);
    }
  }
});
