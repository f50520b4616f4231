// The built site, served by `playground/serve`, and a headless browser to open it in: Chromium, or with
// BROWSER_UNDER_TEST=firefox, Firefox.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium, firefox } from "playwright-core";

export const isFirefox = process.env.BROWSER_UNDER_TEST === "firefox";

export interface Site {
  address: string;
  browser: Browser;
  close(): Promise<void>;
}

export async function openSite(): Promise<Site> {
  const browser = await launch();
  const port = await freePort();
  const server = spawn("./serve", [String(port)], { stdio: "ignore" });
  const address = `http://127.0.0.1:${port}/`;
  const close = async () => {
    server.kill();
    await browser.close();
  };
  while (!(await fetch(address).catch(() => undefined))?.ok) {
    if (server.exitCode !== null) {
      await close();
      throw new Error("playground/serve stopped; run it to see why");
    }
    await sleep(50);
  }
  return { address, browser, close };
}

function launch(): Promise<Browser> {
  const timeout = 0;
  if (isFirefox) {
    // This channel speaks WebDriver BiDi, and so needs no build of Playwright's own.
    const executablePath = find("FIREFOX", ["firefox", "firefox-esr"]);
    return firefox.launch({ channel: "moz-firefox", executablePath, timeout });
  }
  const executablePath = find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
  return chromium.launch({ executablePath, timeout });
}

function find(variable: string, names: string[]): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const paths = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] ?? paths.find(existsSync);
  if (!found) throw new Error(`${names[0]} is missing: put it on PATH, or its path in ${variable}`);
  return found;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
