// What fits on the screen of a laptop and of a phone.

import assert from "node:assert/strict";
import { LAPTOP, PHONE, scenario } from "./harness.ts";
import type { User } from "./user.ts";

async function stepButtonTop(user: User): Promise<number | undefined> {
  return (await user.page.getByRole("button", { name: "Next step" }).boundingBox())?.y;
}

for (const [device, options] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  scenario(
    `on a ${device}, a lesson's text and every lit state can be seen`,
    async (user) => {
      const overflow = (box: Element) => box.scrollWidth - box.clientWidth;
      await user.open("Modes");
      for (const editor of await user.page.locator(".cm-scroller").all()) {
        assert.equal(await editor.evaluate(overflow), 0);
      }
      await user.open("From a pattern to a table");
      await user.view("Thompson's NFA");
      await user.page.locator("#picture").scrollIntoViewIfNeeded();
      for (let read = 0; read <= "ababb".length; read++) {
        assert.ok(await user.sees("#picture .state.lit", "#picture"), `after ${read}`);
        await user.step();
      }
      const [picture, zoom] = await Promise.all(
        ["#picture", "#zoom-in"].map((it) => user.page.locator(it).boundingBox()),
      );
      assert.ok(picture && zoom && zoom.y >= picture.y + picture.height);
    },
    options,
  );
}

scenario(
  "a phone needs no sideways scrolling, and the Step button stays where it is",
  async (user) => {
    const { width } = PHONE.viewport;
    await user.open("python");
    for (const stage of ["Thompson's NFA", "Subset DFA", "Dense table", "Minimal DFA"]) {
      await user.view(stage);
      assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), width);
    }
    for (const control of await user.page.locator("button:visible, select, summary").all()) {
      const box = await control.boundingBox();
      assert.ok(box && box.x >= 0 && box.x + box.width <= width, await control.innerText());
    }
    await user.page.evaluate(() => scrollTo(0, document.body.scrollHeight - innerHeight - 300));
    await user.step();
    const top = await stepButtonTop(user);
    // Through a keyword's look-up, and on to tokens of other rules.
    for (let step = 0; step < 16; step++) {
      await user.step();
      assert.equal(await stepButtonTop(user), top);
    }
  },
  PHONE,
);
