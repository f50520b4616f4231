// Runs the generator and the engines.

import { type Ask, startEngine } from "./boundary.ts";
import { serve } from "./serve.ts";

let ask: Ask | undefined;

async function load(): Promise<Ask> {
  const response = await fetch("tablex.wasm");
  if (!response.ok) throw new Error(`tablex.wasm could not be loaded (status ${response.status})`);
  // Streaming would need the server to know the file's type.
  return startEngine(await response.arrayBuffer());
}

serve(async (question: object): Promise<unknown> => {
  ask ??= await load();
  return ask(question);
});
