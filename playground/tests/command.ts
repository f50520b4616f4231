// The `tablex` command: the one that $TABLEX names, or else a fresh build.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";

function buildCommand(): string {
  execFileSync("cargo", ["build", "--quiet", "--bin", "tablex"], { cwd: "..", stdio: "inherit" });
  return `${process.env.CARGO_TARGET_DIR ?? "../target"}/debug/tablex`;
}

const command = process.env.TABLEX ?? buildCommand();

export function run(options: string, input = ""): string {
  const { status, stdout, stderr } = spawnSync(command, options.split(" "), {
    input,
    encoding: "utf8",
  });
  assert.ok(status === 0 || status === 1, stderr);
  return stdout;
}
