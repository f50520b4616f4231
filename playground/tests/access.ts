// The keyboard, light and dark, a phone, and what the site holds.

import assert from "node:assert/strict";
import { scenario, site } from "./harness.ts";
import type { User } from "./user.ts";

async function tabTo(user: User, selector: string): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    await user.page.keyboard.press("Tab");
    if (await user.page.locator(`${selector}:focus`).count()) return;
  }
  assert.fail(`Tab does not reach ${selector}`);
}

/** The least contrast, by WCAG's formula, of the text in the editors and the token table. */
function leastContrast(user: User): Promise<number> {
  return user.page.evaluate(() => {
    const luminance = (colour: string) => {
      const linear = (it: number) => (it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4);
      const [r = 0, g = 0, b = 0] = colour.match(/\d+/g)?.map((it) => linear(+it / 255)) ?? [];
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    const ratios = Array.from(document.querySelectorAll(".cm-line .token, #tokens td"), (it) => {
      const ink = luminance(getComputedStyle(it).color);
      const paper = luminance(getComputedStyle(it.closest("section") ?? it).backgroundColor);
      return Math.max(ink / paper, paper / ink);
    });
    return ratios.length ? Math.min(...ratios) : 0;
  });
}

scenario("the keyboard reaches and works everything", async (user) => {
  await tabTo(user, "#spec .cm-content");
  await tabTo(user, "#text .cm-content");
  await user.press("ControlOrMeta+a", "i", "n", "Space", "4", "2");
  await tabTo(user, "#token-grid");
  await user.press("Home");
  assert.equal(await user.read("#text .current"), "in");

  await tabTo(user, "#stage-min");
  await user.press("ArrowRight");
  await tabTo(user, "#rules-summary");
  await user.press("Enter");
  await tabTo(user, '[value="Number"]');
  await user.press("Space", "Escape");
  assert.deepEqual(new Set(await user.all("#dense .accepts")), new Set(["", "Number"]));

  await tabTo(user, "#tape");
  await user.press("ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowLeft");
  assert.deepEqual(await user.all("#tape .taken"), ["4"]);
  assert.equal((await user.all("#dense td.lit")).length, 1);
});

scenario(
  "the page is dark with the system, until the user asks for light",
  async (user) => {
    const isDark = () =>
      user.page.evaluate(() => {
        const [red] = getComputedStyle(document.documentElement).backgroundColor.match(/\d+/) ?? [];
        return Number(red) < 128;
      });
    assert.equal(await isDark(), true);
    assert.ok((await leastContrast(user)) >= 4.5);
    await user.click("Dark");
    await user.reload();
    assert.equal(await isDark(), false);
    assert.ok((await leastContrast(user)) >= 4.5);
  },
  { colorScheme: "dark" },
);

scenario(
  "a phone needs no sideways scrolling, and a step does not move the page",
  async (user) => {
    await user.open("imp");
    for (const stage of ["Thompson's NFA", "Subset DFA", "Minimal DFA", "Dense table"]) {
      await user.view(stage);
      assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 360);
    }
    for (const control of await user.page.locator("button:visible, select, summary").all()) {
      const box = await control.boundingBox();
      assert.ok(box && box.x >= 0 && box.x + box.width <= 360, await control.innerText());
    }
    await user.step();
    const scrolled = await user.page.evaluate(() => scrollY);
    await user.page.getByRole("button", { name: "Next step" }).tap();
    await user.rest();
    assert.deepEqual(await user.all("#tape .taken"), ["w", "h"]);
    assert.equal(await user.page.evaluate(() => scrollY), scrolled);
  },
  { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true },
);

scenario("the licences of what is bundled are a click away", async (user) => {
  await user.page.getByRole("link", { name: "Licences" }).click();
  await user.page.waitForURL(`${site.address}licences.txt`);
  const text = await user.read("body");
  for (const part of ["@codemirror/view", "fflate", "Graphviz", "regex-syntax", "phf_shared"]) {
    assert.ok(text.includes(part), part);
  }
});
