// Gathers the page's starting points. A new file in `spec/` or `lessons/` becomes one by itself.

import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Library, Start } from "../src/work/library.ts";

export function gatherLibrary(): Library {
  const samples = readSamples();
  const sampleFor = (path: string) => samples.get(basename(path, ".lex")) ?? "";
  const specs = specsIn("../spec");
  const languages = specs
    .filter(({ path }) => !path.includes("/"))
    .map(({ path }) => ({ main: path, title: basename(path, ".lex"), text: sampleFor(path) }));

  // A lesson's name begins with its place in the list, and its first line is its title.
  const lessons = specsIn("lessons").map(({ path, text }) => {
    const main = path.replace(/^\d+-/, "lesson-");
    const start: Start = { main, title: text.slice(2, text.indexOf("\n")), text: sampleFor(path) };
    return { file: { path: main, text }, start };
  });
  const [first, ...others] = lessons.map(({ start }) => start);
  if (!first) throw new Error("there is no lesson to open the page with");
  const files = [...specs, ...lessons.map(({ file }) => file)];
  return { files, lessons: [first, ...others], languages };
}

function specsIn(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths
    .filter((path) => path.endsWith(".lex"))
    .sort()
    .map((path) => ({ path: path.replaceAll("\\", "/"), text: read(`${folder}/${path}`) }));
}

function readSamples(): Map<string, string> {
  const sections = read("samples.txt").split(/^=== /m).slice(1);
  const pairs = sections.flatMap((section) => {
    const [names = "", ...lines] = section.trimEnd().split("\n");
    return names.split(" ").map((name) => [name, lines.join("\n")] as const);
  });
  return new Map(pairs);
}

/** With the line ends that the editors give back. */
function read(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}
