// The built site, served by `playground/serve`, and a headless Chromium to open it in.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, chromium } from "playwright-core";

export interface Site {
  address: string;
  browser: Browser;
  close(): Promise<void>;
}

export async function openSite(): Promise<Site> {
  const browser = await chromium.launch({ executablePath: findChromium() });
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

function findChromium(): string {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const paths = folders.flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!found) throw new Error("Chromium is missing: put it on PATH, or its path in CHROMIUM");
  return found;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
