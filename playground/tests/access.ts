// The keyboard, light and dark, and what the site holds.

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
  await user.press("Enter");
  await tabTo(user, "#tape");
  assert.deepEqual(await user.all(".menu"), []);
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

scenario("the manual and the whole licences are a click away", async (user) => {
  const [manual] = await Promise.all([
    user.page.context().waitForEvent("page"),
    user.page.getByRole("link", { name: "Manual" }).click(),
  ]);
  await manual.getByRole("heading", { name: "Keeping work" }).waitFor();
  await manual.getByRole("link", { name: "usual limits" }).click();
  await manual.getByRole("heading", { name: "Limits", level: 1 }).waitFor();
  await manual.close();

  await user.page.getByRole("link", { name: "Licences" }).click();
  await user.page.waitForURL(`${site.address}licences.txt`);
  const sections = (await user.read("body")).split(/={80}/);
  for (const [part, words] of [
    ["@codemirror/view", "Permission is hereby granted"],
    ["fflate", "Permission is hereby granted"],
    ["@viz-js/viz", "Permission is hereby granted"],
    ["Graphviz", "DISCLAIMER OF LIABILITY"],
    ["regex-syntax", "Unicode, Inc."],
    ["Rust's standard library", "END OF TERMS AND CONDITIONS"],
  ] as const) {
    assert.ok(sections.find((it) => it.trim().startsWith(part))?.includes(words), part);
  }
  for (const section of sections) assert.ok(section.length > 900, section);
});
