import { kindOf } from "../kind-of.js";
import { objectsIn, replaceMembers } from "./members.js";

// Node can clone these within a process, but would write them to a file as empty objects.
const HOST_KINDS = ["Blob", "File", "CryptoKey", "DOMException", "KeyObject", "URL", "URLSearchParams"];

/** A structured clone of `value`, in V8's own format. */
export function serialize(value: unknown): Uint8Array {
  const objects = [...objectsIn(value)];
  const hostKind = objects.map(kindOf).find((kind) => HOST_KINDS.includes(kind));
  if (hostKind) refuse(hostKind);

  const pooled = objects.filter((object) => Buffer.isBuffer(object) && object.length < object.buffer.byteLength);
  return write(pooled.length > 0 ? withoutPools(value, pooled) : value);
}

export function deserialize(bytes: Uint8Array): unknown {
  const deserializer = new (process.getBuiltinModule("v8").Deserializer)(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

/** A small `Buffer` is a view of a pool that holds other data of the process, which must not reach the disk. */
function withoutPools(value: unknown, buffers: object[]): unknown {
  const [holder, views] = deserialize(write([[value], buffers])) as [[unknown], Uint8Array[]];
  const copies = new Map<unknown, Uint8Array>(views.map((view) => [view, view.slice()]));
  for (const object of objectsIn(holder)) replaceMembers(object, (member) => copies.get(member) ?? member);
  return holder[0];
}

function write(value: unknown): Uint8Array {
  // Unlike v8.serialize, the plain Serializer treats typed arrays as a structured clone does.
  const serializer = Object.assign(new (process.getBuiltinModule("v8").Serializer)(), {
    _getDataCloneError: dataCloneError,
    _getSharedArrayBufferId: () => refuse("SharedArrayBuffer"),
  });
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

function refuse(kind: string): never {
  throw dataCloneError(`A ${kind} cannot be stored in a file.`);
}

function dataCloneError(message: string): DOMException {
  return new DOMException(message, "DataCloneError");
}
