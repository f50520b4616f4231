// Saves a spec as its one file, or as an archive with all that it includes.

import { strToU8, zipSync } from "fflate";
import { html } from "../dom.ts";
import type { File, Spec } from "../protocol.ts";
import { isPath } from "./work.ts";

export function download({ main, files }: Spec): void {
  const [only, ...others] = files;
  if (only && others.length === 0) {
    offer(main, only.text);
  } else {
    const entries = Object.fromEntries([
      ...files.flatMap(foldersPassed).map((folder) => [`${folder}/`, new Uint8Array()]),
      ...files.map(({ path, text }) => [path, strToU8(text)]),
    ]);
    offer(`${main.replace(/\.lex$/, "")}.zip`, zipSync(entries, { level: 0 }).slice());
  }
}

/** On a disk, `include "a/../b.lex"` needs the folder `a`, though it reads nothing there. */
function foldersPassed({ path, text }: File): string[] {
  const passed = [];
  for (const [, included = ""] of text.matchAll(/\binclude(?:\s|#.*\n)*"([^"\n]*)"/g)) {
    const folders = path.split("/").slice(0, -1);
    for (const part of included.split("/")) {
      if (part === "..") {
        passed.push(folders.join("/"));
        folders.pop();
      } else if (part && part !== ".") {
        folders.push(part);
      }
    }
  }
  return passed.filter(isPath);
}

function offer(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  // No event tells when the browser has read it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
