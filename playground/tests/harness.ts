// Gives each test a new browser profile, and fails it on any error or any request to another host.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import type { BrowserContextOptions } from "playwright-core";
import { openSite } from "./site.ts";
import { User } from "./user.ts";

/** The limits are there to end a hang, and leave a busy machine plenty of time. */
const MINUTE = 60_000;

export const LAPTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };

export const site = await openSite();
after(() => site.close());

export function linkHolding(value: unknown): string {
  return `${site.address}#v1=${gzipSync(JSON.stringify(value)).toString("base64url")}`;
}

export function scenario(
  name: string,
  act: (user: User) => Promise<void>,
  options: BrowserContextOptions = {},
): void {
  test(name, { timeout: 20 * MINUTE }, async (running) => {
    const viewport = { width: 1440, height: 1000 };
    const context = await site.browser.newContext({ viewport, ...options });
    running.after(() => context.close());
    context.setDefaultTimeout(3 * MINUTE);
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(String(error.error().stack)));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => {
      if (!request.url().startsWith(site.address)) faults.push(`asked for ${request.url()}`);
    });
    const user = new User(await context.newPage());
    await user.visit(site.address);
    await act(user);
    assert.deepEqual(faults, []);
  });
}
