// Prints how long the built page takes to follow a keystroke. Nothing here passes or fails.

import { openSite } from "../tests/site.ts";
import { User } from "../tests/user.ts";

const KEYSTROKES = 15;

/** From a key going down until the next frame, and until the frame in which nothing is busy. */
function watchNextKey(): Promise<[typed: number, updated: number]> {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const isBusy = () => document.querySelector('[aria-busy="true"]') !== null;
  return new Promise((resolve) => {
    const onKey = async ({ timeStamp }: KeyboardEvent) => {
      await frame();
      const typed = performance.now() - timeStamp;
      while (isBusy()) await frame();
      resolve([typed, performance.now() - timeStamp]);
    };
    addEventListener("keydown", onKey, { once: true, capture: true });
  });
}

async function report(user: User, what: string, keys: string): Promise<void> {
  const times = [];
  for (const key of keys) {
    await user.rest();
    const watching = user.page.evaluate(watchNextKey);
    await user.page.evaluate("0");
    await user.page.keyboard.press(key);
    times.push(await watching);
  }
  const figures = (all: number[]) => {
    const sorted = all.map(Math.round).sort((one, other) => one - other);
    return `median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms`;
  };
  const [typed, updated] = [times.map(([it]) => it), times.map(([, it]) => it)].map(figures);
  console.log(
    `${what} (${await user.read("#spec-status")})\n  typed: ${typed}\n  updated: ${updated}`,
  );
}

/** Each key lengthens a literal, so that the spec compiles and its automaton is a new one. */
async function editSpec(user: User, what: string, keystrokes: number): Promise<void> {
  await user.editor("Spec").press("ControlOrMeta+End");
  await user.page.keyboard.insertText('\ntoken Extra = "§";');
  await user.press("ArrowLeft", "ArrowLeft");
  await report(user, what, "x".repeat(keystrokes));
}

const CASES: Record<string, (user: User) => Promise<void>> = {
  small: (user) => editSpec(user, "the first lesson's spec", KEYSTROKES),
  async imp(user) {
    await user.open("imp");
    await editSpec(user, "imp's spec", KEYSTROKES);
  },
  async c(user) {
    await user.open("c");
    await editSpec(user, "c's spec", 5);
  },
  async text(user) {
    await user.paste("Text", "let x = 1\n".repeat(105_000));
    await report(user, "a megabyte of text", "x".repeat(KEYSTROKES));
  },
  async limit(user) {
    const rule = (index: number) => `token Rule${index} = "<${index}>"; # `.padEnd(108, "-");
    await user.paste("Spec", Array.from({ length: 9_500 }, (_, index) => rule(index)).join("\n"));
    await editSpec(user, "a megabyte of spec, with 9,500 rules", 5);
  },
};

const chosen = process.argv.slice(2);
const site = await openSite();
try {
  for (const [name, measure] of Object.entries(CASES)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    const user = new User(await site.browser.newPage({ viewport: { width: 1440, height: 900 } }));
    await user.visit(site.address);
    await measure(user);
    await user.page.close();
  }
} finally {
  await site.close();
}
