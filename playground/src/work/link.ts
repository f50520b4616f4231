// Work in the fragment of an address, which browsers do not send: JSON, gzipped, in base64url.
// Gzip's checksum shows whether a link was damaged.

import { asWork, type Work } from "./work.ts";

const PREFIX = "#v1=";
/** The longest address that Chromium opens. */
const MOST_CHARACTERS = 2 * 1024 * 1024;
/** A short link can unpack to any size. */
const MOST_MEGABYTES = 16;

/** Its message is a whole sentence for the user. */
export class LinkError extends Error {}

export async function linkTo(work: Work): Promise<string> {
  const json = new Blob([JSON.stringify(work)]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("gzip")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const payload = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const link = new URL(PREFIX + payload, location.href).href;
  if (link.length > MOST_CHARACTERS || json.size > MOST_MEGABYTES << 20) {
    throw new LinkError("This is too much for a link. Shorten the text, or download the spec.");
  }
  return link;
}

export async function workIn(fragment: string): Promise<Work> {
  if (!fragment.startsWith(PREFIX)) {
    throw new LinkError(`This link is damaged or from another version: it lacks "${PREFIX}".`);
  }
  let value: unknown;
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const packed = new Blob([Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))]);
    value = JSON.parse(await unpack(packed));
  } catch (cause) {
    if (cause instanceof LinkError) throw cause;
    throw new LinkError("This link is damaged: it was cut short or changed. Ask for it again.");
  }
  const work = asWork(value);
  if (!work) throw new LinkError("This link is damaged: it does not hold a spec and a text.");
  return work;
}

async function unpack(packed: Blob): Promise<string> {
  const reader = packed.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_MEGABYTES << 20) {
      throw new LinkError(`This link holds more than ${MOST_MEGABYTES} MB, which is too much.`);
    }
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}
