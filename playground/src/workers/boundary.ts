// Calls the WebAssembly engine. `engine/src/boundary.rs` is the other side.

interface Boundary {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  answer(): number;
  buffer(): number;
}

export type Ask = (question: object) => unknown;

export async function startEngine(module: BufferSource): Promise<Ask> {
  const { instance } = await WebAssembly.instantiate(module);
  const { memory, reserve, answer, buffer } = instance.exports as unknown as Boundary;
  // An address is unsigned, and the memory may have grown since the last call.
  const bytesAt = (address: number, length: number) =>
    new Uint8Array(memory.buffer, address >>> 0, length);
  return (question) => {
    const bytes = new TextEncoder().encode(JSON.stringify(question, wellFormed));
    bytesAt(reserve(bytes.length), bytes.length).set(bytes);
    const length = answer();
    return JSON.parse(new TextDecoder().decode(bytesAt(buffer(), length)));
  };
}

/** Half of a surrogate pair has no UTF-8. Its replacement is as long, so offsets hold. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.toWellFormed() : value;
}
