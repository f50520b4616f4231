// The user's works: several tabs, a full store, the list, and what the first release stored.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gatherLibrary } from "../tools/library.ts";
import format1 from "./format1.json";
import { linkHolding, scenario, site } from "./harness.ts";
import type { User } from "./user.ts";

const SPEC = "token Word = [a-z]+;";

/** Name, line of the spec and line of the text, for each work in the list. */
async function listed(user: User): Promise<string[][]> {
  await user.click("Open…");
  const parts = (entries: Element[]) =>
    entries.map((it) => Array.from(it.querySelectorAll("b, samp"), (part) => part.textContent));
  const entries = await user.page.locator(".work").evaluateAll(parts);
  await user.click("Close");
  return entries;
}

/** Leaves room for about so many characters. */
async function fillStore(user: User, room: number): Promise<void> {
  await user.page.evaluate((room) => {
    localStorage.setItem("room", "x".repeat(room));
    for (let size = 1 << 23, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
    localStorage.removeItem("room");
  }, room);
}

for (const order of ["first", "last"]) {
  scenario(`an idle tab that is closed ${order} does not save over an edit`, async (user) => {
    await user.write(SPEC, "a1");
    await user.reload();
    const idle = await user.newTab(site.address);
    assert.equal(await idle.kinds(), "Word Unknown");
    await user.append("Spec", ' token One = "1";');
    await idle.view("Subset DFA");
    const later = await user.newTab(`${site.address}licences.txt`);
    for (const tab of order === "first" ? [idle, user] : [user, idle]) await tab.closeTab();
    await later.visit(site.address);
    assert.equal(await later.kinds(), "Word One");
    assert.equal((await listed(later)).length, 1);
  });
}

scenario("a reload keeps the last keystroke, edited includes and each tab's work", async (user) => {
  await user.open("json");
  await user.page.getByLabel("File of the spec").selectOption("json/common.lex");
  await user.append("Spec", 'token At = "@@";');
  await user.paste("Text", "@@ 1");
  await user.reload();
  assert.equal(await user.kinds(), "At Integer");

  const other = await user.newTab(site.address);
  await other.open("Modes");
  await other.append("Text", "x");
  await other.closeTab();
  await user.view("Dense table");
  await user.reload();
  assert.equal(await user.kinds(), "At Integer");
  assert.ok(await user.page.getByRole("radio", { name: "Dense table" }).isChecked());
});

scenario("a work that two tabs edit becomes two works", async (user) => {
  await user.write(SPEC, "a");
  await user.reload();
  const other = await user.newTab(site.address);
  await user.append("Text", "b");
  await user.reload();
  await other.append("Text", "c");
  await other.page.getByText("Both are kept").waitFor();
  assert.deepEqual(await listed(other), [
    ["lesson-calc.lex (2)", SPEC, "ac"],
    ["lesson-calc.lex", SPEC, "ab"],
  ]);
  await user.reload();
  assert.equal(await user.read("#text .cm-line"), "ab");
});

scenario("a full store is reported, and costs no work", async (user) => {
  await user.write(SPEC, "small");
  await user.open("Modes");
  await fillStore(user, 2000);
  await user.paste("Text", "long ".repeat(1000));
  assert.match(await user.page.getByRole("alert").innerText(), /storage is full/);

  const questions: string[] = [];
  user.page.on("dialog", (dialog) => {
    questions.push(dialog.type());
    return dialog.type() === "confirm" ? dialog.dismiss() : dialog.accept();
  });
  await user.open("imp");
  await user.reload();
  assert.deepEqual(questions, ["confirm", "beforeunload"]);
  assert.equal(await user.read("#token-count"), "1,000 tokens");
  assert.equal(await user.read("#saved"), "not saved");
  assert.deepEqual(await listed(user), [["lesson-calc.lex", SPEC, "small"]]);

  await user.paste("Text", "short");
  await user.page.getByRole("alert").waitFor({ state: "hidden" });
  assert.equal((await listed(user)).length, 2);
});

scenario("links and starting points make no entry, and edits make any number", async (user) => {
  await user.write(SPEC, "mine");
  await user.open("Modes");
  const visit = async (number: number) => {
    const files = [{ path: "link.lex", text: `token Link${number} = any+;\r\n` }];
    await user.visit(linkHolding({ main: "link.lex", files, text: "x" }));
    await user.page.getByRole("gridcell", { name: `Link${number}` }).waitFor();
  };
  for (let number = 0; number < 11; number++) await visit(number);
  await user.reload();
  assert.equal(await user.kinds(), "Link10");
  assert.equal((await listed(user)).length, 1);

  for (let number = 0; number < 11; number++) {
    await visit(number);
    await user.append("Text", "y");
  }
  assert.equal(new Set((await listed(user)).map(([name]) => name)).size, 12);
  await user.open("lesson-calc.lex");
  assert.equal(await user.read("#text .cm-line"), "mine");
});

scenario("a work is renamed, opened and deleted only when the user says so", async (user) => {
  await user.open("json");
  await user.append("Spec", 'token At = "@";');
  await user.click("Rename");
  const name = user.page.getByLabel("Name of the spec");
  await name.fill("../up");
  await user.press("Enter");
  assert.ok(await name.isVisible());
  await name.fill("mine");
  await user.press("Enter");
  await user.reload();
  assert.equal(await user.page.getByLabel("File of the spec").inputValue(), "mine.lex");
  assert.deepEqual(await listed(user), [["mine.lex", 'token At = "@";', "{"]]);

  await user.click("Open…");
  assert.ok((await user.read(".work small")).includes(String(new Date().getFullYear())));
  await user.press("Tab", "ArrowDown", "Tab", "ArrowDown");
  user.page.once("dialog", (dialog) => dialog.dismiss());
  await user.click("Delete mine.lex");
  assert.equal(await user.read("#work-name"), "mine.lex");
  assert.equal((await user.all(".work")).length, 1);
  user.page.once("dialog", (dialog) => dialog.accept());
  await user.click("Delete mine.lex");
  await user.reload();
  assert.deepEqual(await listed(user), []);
});

// The samples were taken from the page of 40ca099, and must never change.

test("every file that stored work may include is still bundled", () => {
  const paths = gatherLibrary().files.map(({ path }) => path);
  assert.deepEqual(
    format1.bundledFiles.filter((path) => !paths.includes(path)),
    [],
  );
});

scenario("a link of format 1 opens whole", async (user) => {
  await user.visit(site.address + format1.fragment);
  await user.page.getByRole("gridcell", { name: "@@" }).waitFor();
  await user.rest();
  assert.equal(await user.kinds(), "At Other Other");
  assert.equal(await user.read("#rules-summary"), "Rules: At");
  assert.ok(await user.page.getByRole("radio", { name: "Subset DFA" }).isChecked());
});

scenario("all that was stored in format 1 opens whole", async (user) => {
  await user.visit(`${site.address}licences.txt`);
  await user.page.evaluate((stored) => {
    sessionStorage.clear();
    Object.assign(localStorage, stored.localStorage);
    Object.assign(sessionStorage, stored.sessionStorage);
  }, format1);
  assert.equal(await (await user.newTab(site.address)).kinds(), "Latest");
  await user.visit(site.address);
  assert.equal(await user.kinds(), "Tab Tab Tab");
  assert.equal(await user.page.locator("#theme").getAttribute("aria-pressed"), "true");
  const texts = async () => (await listed(user)).map(([, , text]) => text);
  assert.deepEqual(await texts(), ["tab", "latest", "@@ é", "π on the shelf"]);

  await user.open("json.lex");
  assert.equal(await user.kinds(), "At Other Other");
  await user.open("lesson-calc.lex");
  assert.match(await user.read("#spec .cm-line"), /^# größe 🌍\ntoken Shelved/);
  await user.append("Text", "!");
  await user.click("Open…");
  user.page.once("dialog", (dialog) => dialog.accept());
  await user.click("Delete json.lex");
  await user.reload();
  assert.deepEqual(await texts(), ["π on the shelf!", "tab", "latest", "π on the shelf"]);
});
