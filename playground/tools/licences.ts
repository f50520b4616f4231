// The licences of all that the site holds, from the packages themselves.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";

interface Part {
  name: string;
  version: string;
  license: string;
  folder: string;
}

/** `inputs` are the files that went into the bundles. */
export function licences(inputs: string[]): string {
  const sections = [...crates(), ...npmPackages(inputs)].map(
    ({ name, version, license, folder }) => {
      const names = readdirSync(folder).filter((it) => /^(licen[cs]e|copying)/i.test(it));
      const texts = names.map((it) => readFileSync(`${folder}/${it}`, "utf8").trim());
      return [`${name} ${version} (${license})`, ...texts].join("\n\n");
    },
  );
  const others = readFileSync("tools/other-licences.txt", "utf8").trim();
  return `${[...sections, others].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}

function npmPackages(inputs: string[]): Part[] {
  const folders = inputs.flatMap(
    (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => ({
    ...JSON.parse(readFileSync(`${folder}/package.json`, "utf8")),
    folder,
  }));
}

function crates(): Part[] {
  const cargo = (command: string) =>
    execFileSync("cargo", command.split(" "), { encoding: "utf8", maxBuffer: 1 << 26 });
  const target = "wasm32-unknown-unknown";
  const tree = cargo(`tree -p tablex-playground -e normal --prefix none --target ${target}`);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const { packages } = JSON.parse(cargo(`metadata --format-version 1 --filter-platform ${target}`));
  return (packages as (Part & { manifest_path: string })[])
    .filter(({ name, version }) => linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}
