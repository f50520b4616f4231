// Runs the generator and the engines. `engine/src/boundary.rs` is the other side.

import { serve } from "./serve.ts";

interface Boundary {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  answer(): number;
  buffer(): number;
}

let loaded: Boundary | undefined;

async function load(): Promise<Boundary> {
  const response = await fetch("tablex.wasm");
  if (!response.ok) throw new Error(`tablex.wasm could not be loaded (status ${response.status})`);
  // Streaming would need the server to know the file's type.
  const { instance } = await WebAssembly.instantiate(await response.arrayBuffer());
  return instance.exports as unknown as Boundary;
}

/** Half of a surrogate pair has no UTF-8. Its replacement is as long, so offsets hold. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.toWellFormed() : value;
}

serve(async (question: object): Promise<unknown> => {
  loaded ??= await load();
  const { memory, reserve, answer, buffer } = loaded;
  // An address is unsigned, and the memory may have grown since the last call.
  const bytesAt = (address: number, length: number) =>
    new Uint8Array(memory.buffer, address >>> 0, length);
  const bytes = new TextEncoder().encode(JSON.stringify(question, wellFormed));
  bytesAt(reserve(bytes.length), bytes.length).set(bytes);
  const length = answer();
  return JSON.parse(new TextDecoder().decode(bytesAt(buffer(), length)));
});
