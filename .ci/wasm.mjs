#!/usr/bin/env node
// Usage: .ci/wasm.mjs PROGRAM.wasm
//
// Runs a program for wasm32-unknown-unknown that includes tests/platforms/node.rs. A panic is a trap,
// which ends Node with the program's stack.
import { readFileSync, writeSync } from "node:fs";

const [path, ...rest] = process.argv.slice(2);
if (path === undefined || rest.length > 0) {
    console.error("give a .wasm file and nothing else: a program for this target takes no arguments");
    process.exit(2);
}
// The frames of the panic itself would fill the usual ten.
Error.stackTraceLimit = 50;

let input;
const readInput = () => (input ??= readFileSync(0));
const bytes = (start, length) => new Uint8Array(instance.exports.memory.buffer, start >>> 0, length);
const node = {
    milliseconds: () => performance.now(),
    input_length: () => readInput().length,
    copy_input: (to) => bytes(to, readInput().length).set(readInput()),
    print_line: (text, length) => writeSync(1, `${new TextDecoder().decode(bytes(text, length))}\n`),
};
const { instance } = await WebAssembly.instantiate(readFileSync(path), { node });
instance.exports.before_main();
process.exitCode = instance.exports.main(0, 0);
