// Large inputs, and workers that fail.

import assert from "node:assert/strict";
import { scenario } from "./harness.ts";
import type { User } from "./user.ts";

/** Makes every engine that is running now fail at its next answer. */
async function breakEngines(user: User): Promise<void> {
  for (const worker of user.page.workers().filter((it) => it.url().endsWith("engine.js"))) {
    await worker.evaluate(() => {
      JSON.parse = () => {
        throw new WebAssembly.RuntimeError("unreachable");
      };
    });
  }
}

scenario("a megabyte of text can be typed in, scrolled and stepped through", async (user) => {
  await user.paste("Text", "let x = 1\n".repeat(105_000));
  await user.append("Text", "last");
  assert.equal(await user.read("#token-count"), "420,001 tokens");
  assert.deepEqual(await user.all("#token-rows .lit td"), ["105001:1", "Name", "last", ""]);
  assert.equal((await user.all("#text .is-identifier")).at(-1), "last");
  await user.step(2);
  assert.deepEqual(await user.all("#tape .taken"), ["l", "a"]);
  await user.reload();
  assert.equal(await user.read("#token-count"), "420,001 tokens");
});

scenario("a spec beyond a limit is refused", async (user) => {
  await user.paste("Spec", `# ${"x".repeat(97)}\n`.repeat(10_500));
  await user.rest();
  assert.match(await user.read("#spec-problems"), /at most 1048576 bytes/);
  await user.write(`token A = ${"(".repeat(5000)}"a"${")".repeat(5000)};`, "a");
  assert.match(await user.read("#spec-problems"), /128/);
  await user.write(`token A = ${"(".repeat(120)}"a"${")+".repeat(120)};`, "a");
  assert.equal(await user.kinds(), "A");
  await user.write('token A = [ab]* "a" [ab]{20};', "a");
  assert.match(await user.read("#spec-problems"), /too large/);
});

scenario(
  "typing goes on while the generator is busy, and a new spec ends the wait",
  async (user) => {
    for (const worker of user.page.workers().filter((it) => it.url().endsWith("engine.js"))) {
      await worker.evaluate(() => {
        const { onmessage } = self;
        self.onmessage = (event) => {
          while (event.data.files?.[0].text.includes("Endless"));
          onmessage?.call(self, event);
        };
      });
    }
    await user.paste("Spec", 'token Endless = "a";');
    await user.paste("Text", "a");
    await user.page.keyboard.type("bb");
    assert.equal(await user.read("#text .cm-line"), "abb");
    assert.equal(await user.page.getByRole("main").getAttribute("aria-busy"), "true");
    await user.paste("Spec", 'token Quick = "a" | "bb";');
    await user.rest();
    assert.equal(await user.kinds(), "Quick Quick");
  },
);

scenario("a worker that fails is replaced, with the last good spec", async (user) => {
  await user.write("token Letter = [a-z];", "a");
  await user.append("Spec", " token");
  await breakEngines(user);
  await user.append("Text", "b");
  assert.equal(await user.kinds(), "Letter Letter");
  assert.equal(await user.read("#notices"), "");
});

scenario("a worker that fails again is reported, and the next edit tries again", async (user) => {
  await user.write("token Letter = [a-z];", "a");
  await user.page.context().route("**/tablex.wasm", (route) => route.fulfill({ body: "damaged" }));
  await breakEngines(user);
  await user.append("Text", "b");
  assert.match(await user.read("#notices"), /The generator stopped.*Your work is kept/);
  await user.page.context().unrouteAll();
  await user.append("Text", "c");
  assert.equal(await user.kinds(), "Letter Letter Letter");
  assert.equal(await user.read("#notices"), "");
});
