// Saves a spec as its one file, or as an archive with all that it includes.

import { strToU8, zipSync } from "fflate";
import { html } from "../dom.ts";
import type { Spec } from "../protocol.ts";

export function download({ main, files }: Spec): void {
  const [only, ...others] = files;
  if (only && others.length === 0) {
    offer(main, only.text);
  } else {
    const entries = Object.fromEntries(files.map(({ path, text }) => [path, strToU8(text)]));
    offer(`${main.replace(/\.lex$/, "")}.zip`, zipSync(entries, { level: 0 }).slice());
  }
}

function offer(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  // No event tells when the browser has read it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
