// The page of `tablex lex --format html`. It is no part of the playground, but shares its browser.

import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { run } from "./command.ts";
import { site } from "./harness.ts";

async function open(running: TestContext, language: string, source: string): Promise<Page> {
  const page = await site.browser.newPage({ viewport: { width: 400, height: 800 } });
  const faults: string[] = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => faults.push(`asked for ${request.url()}`));
  running.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.setContent(run(`lex --lang ${language} --format html`, source));
  return page;
}

/** The text that the style sheet puts before or after an element, as a string of CSS. */
function added(element: Locator, side: "::before" | "::after"): Promise<string> {
  return element.evaluate((it, side) => getComputedStyle(it, side).content, side);
}

test("the html format shows a token's kind and value under the pointer", async (running) => {
  const page = await open(running, "c", "return 0x3f;");
  const number = page.locator("pre").getByText("0x3f");
  assert.equal(await added(number, "::after"), "none");
  await number.hover();
  assert.equal(await added(number, "::after"), '"1:8 Integer (constant)\\a value: 63"');

  const colors = await page
    .locator("pre span")
    .evaluateAll((tokens) => tokens.map((token) => getComputedStyle(token).color));
  assert.equal(new Set(colors).size, 3);
});

test("the html format keeps markup as text, inside the window", async (running) => {
  const source = `s = "</pre><img src=x onerror=alert(1)><!--&lt;\u202e";\n${"long".repeat(99)}`;
  const page = await open(running, "c", source);
  assert.equal(await page.locator("pre").textContent(), source.replace("\u202e", "\\u{202e}"));
  assert.equal(await page.locator("img, script").count(), 0);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
});

test("the html format has each message by its line, also one found last", async (running) => {
  const page = await open(running, "python", "f(a,\n  $\n");
  assert.match(await added(page.locator("#L2 + samp"), "::before"), /^"error: .*\$/);
  assert.equal(await added(page.locator("#L1"), "::after"), '"error: `(` was never closed"');
  const opener = page.locator("#L1").getByText("(");
  assert.equal(await opener.evaluate((it) => getComputedStyle(it).textDecorationStyle), "wavy");

  await page.getByRole("link", { name: "2:3" }).click();
  assert.equal(await page.locator(":target").textContent(), "  $\n");
});
