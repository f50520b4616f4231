// The manual as pages of the site, which may be published far from the repository.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

/** Writes the README to `folder`, and `docs` below it, so that their links to each other hold. */
export function writeManual(folder: string): void {
  const docs = readdirSync("../docs").map((name) => `docs/${name}`);
  mkdirSync(`${folder}/docs`, { recursive: true });
  for (const path of ["README.md", ...docs]) {
    if (/\.(png|svg)$/.test(path)) copyFileSync(`../${path}`, `${folder}/${path}`);
    if (path.endsWith(".md")) writeFileSync(`${folder}/${path.slice(0, -2)}html`, page(path));
  }
}

function page(path: string): string {
  const up = path.includes("/") ? "../" : "";
  const marked = new Marked(gfmHeadingId(), {
    renderer: {
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        const isInManual = /^(#|https:|(docs\/)?[\w-]+\.md|\.\.\/README\.md)/.test(href);
        const address = href.startsWith("https:") ? href : href.replace(".md", ".html");
        return isInManual ? `<a href="${address}">${text}</a>` : text;
      },
    },
  });
  const source = readFileSync(`../${path}`, "utf8");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${source.match(/^# (.*)/)?.[1]} · tablex manual</title>
<link rel="icon" href="${up}../icon.svg">
<link rel="stylesheet" href="${up}../manual.css">
<nav><a href="${up}README.html#manual">All pages</a> <a href="${up}../">Playground</a></nav>
<main>${marked.parse(source, { async: false })}</main>
`;
}
