// A link's fragment is `v1.` and then a project as JSON, compressed by zlib, in base64url. Links outlive this code:
// a new format gets a new number, and version 1 stays readable.
import { fromBase64, toBase64 } from "@demerara/helpers/js/encoding";
import { parseProject, type Project } from "./project.js";

const VERSION = 1;
const MAX_BYTES = 2 ** 20;
const LIMIT = "the 1 MiB that a link may hold";

/** Its message is for the visitor. */
export class LinkError extends Error {}

export async function encodeLink(project: Project): Promise<string> {
  const json = new Blob([JSON.stringify(project)]);
  if (json.size > MAX_BYTES) throw new LinkError(`These files are more than ${LIMIT}.`);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  return `v${VERSION}.${toBase64(new Uint8Array(packed), { alphabet: "base64url", omitPadding: true })}`;
}

export async function decodeLink(fragment: string): Promise<Project> {
  const [, version, payload] = /^v(\d{1,4})\.(.*)$/.exec(fragment) ?? [];
  if (payload === undefined) throw new LinkError("This link is damaged: it names no demo, draft or shared project.");
  if (Number(version) !== VERSION) {
    throw new LinkError(`This link has format version ${version}, and this playground reads version ${VERSION}.`);
  }
  try {
    return parseProject(await inflate(fromBase64(payload, { alphabet: "base64url" })));
  } catch (error) {
    if (error instanceof LinkError) throw error;
    throw new LinkError("This link is damaged, or was cut short when it was copied.", { cause: error });
  }
}

async function inflate(packed: Uint8Array): Promise<string> {
  // Each piece is inflated whole, to as much as 1,032 times its size. Small pieces let the limit stop a bomb early.
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (packed.length === 0) return controller.close();
      controller.enqueue(packed.slice(0, 1024));
      packed = packed.subarray(1024);
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_BYTES) throw new LinkError(`This link unpacks to more than ${LIMIT}.`);
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}
