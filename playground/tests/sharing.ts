// Links and downloads.

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { run } from "./command.ts";
import { linkHolding, scenario, site } from "./harness.ts";
import { User } from "./user.ts";

const SPEC = '# größe 🌍\ntoken Word = [^ ]+;\nskip Space = " ";';

async function copyLink(user: User): Promise<string> {
  await user.click("Copy link");
  return user.page.getByLabel("Link", { exact: true }).inputValue();
}

async function download(user: User): Promise<[name: string, content: Buffer]> {
  const [file] = await Promise.all([
    user.page.waitForEvent("download"),
    user.click("Download spec"),
  ]);
  return [file.suggestedFilename(), readFileSync(await file.path())];
}

scenario(
  "a link restores the spec, the text and the stage in another browser",
  async (user) => {
    await user.write(SPEC, "π #%& 🌍");
    await user.view("Subset DFA");
    const link = await copyLink(user);
    assert.equal(await user.page.evaluate(() => navigator.clipboard.readText()), link);

    const friend = new User(await site.browser.newPage());
    await friend.page.goto(link);
    await friend.editor("Text").getByText("#%&").waitFor();
    await friend.rest();
    assert.equal(await friend.read("#spec .cm-line"), SPEC);
    assert.ok(await friend.page.getByRole("radio", { name: "Subset DFA" }).isChecked());
    await friend.append("Text", " more");
    await friend.reload();
    assert.equal(await friend.read("#text .cm-line"), "π #%& 🌍 more");
    await friend.page.close();
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

scenario("a damaged link gets a message, and costs no work", async (user) => {
  await user.write(SPEC, "mine");
  const link = await copyLink(user);
  const changed = link.slice(0, -30) + (link.at(-30) === "A" ? "B" : "A") + link.slice(-29);
  const outside = { main: "../a.lex", files: [{ path: "../a.lex", text: "" }], text: "" };
  const cases: [string, RegExp][] = [
    [link.slice(0, -9), /cut short or changed/],
    [changed, /cut short or changed/],
    [`${link}%20<b>`, /cut short or changed/],
    [link.replace("#v1=", "#v9="), /another version/],
    [linkHolding(null), /does not hold a spec/],
    [linkHolding(outside), /does not hold a spec/],
    [linkHolding(" ".repeat(17 << 20)), /more than 16 MB/],
  ];
  for (const [address, message] of cases) {
    await user.click("Dismiss");
    await user.visit(address);
    assert.match(await user.page.getByRole("alert").innerText(), message);
    assert.equal(await user.read("#text .cm-line"), "mine");
  }
});

scenario("a byte-order mark, CRLF and half a character keep problems in place", async (user) => {
  const files = [{ path: "a.lex", text: `\ufeff# \ud83c\r\ntoken A = any;\r\ntest "x" => A"y";` }];
  await user.visit(linkHolding({ main: "a.lex", files, text: "\ud83c\r\nz" }));
  await user.page.getByRole("gridcell", { name: "2:1" }).waitFor();
  await user.rest();
  assert.equal(await user.kinds(), "A A A");
  assert.equal((await user.all("#spec .cm-lintRange-error")).join(""), 'A"y"');
});

scenario("a download has the spec, and all that it includes", async (user) => {
  const faulty = `${SPEC}\n# include "c.lex"\ntokn`;
  await user.write(faulty, "");
  const [name, content] = await download(user);
  assert.deepEqual([name, content.toString()], ["lesson-calc.lex", faulty]);

  await user.open("json");
  const [archiveName, archive] = await download(user);
  assert.equal(archiveName, "json.zip");
  const files = Object.entries(unzipSync(archive));
  assert.ok(files.some(([path]) => path === "json/common.lex"));
  for (const [path, bytes] of files) {
    assert.equal(strFromU8(bytes), readFileSync(`../spec/${path}`, "utf8"));
  }
});

scenario(
  "a download compiles on a disk, also if an include passes through a folder",
  async (user) => {
    await user.write('include "python/../common/unicode.lex";\ntoken Word = [a-z]+;', "");
    const folder = mkdtempSync(join(tmpdir(), "tablex-"));
    try {
      for (const [name, bytes] of Object.entries(unzipSync((await download(user))[1]))) {
        const path = join(folder, name);
        mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
        if (!name.endsWith("/")) writeFileSync(path, bytes);
      }
      assert.equal(run(`lex --spec ${folder}/lesson-calc.lex --template {kind}`, "ab"), "Word\n");
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
);
