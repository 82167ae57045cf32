/** A structured clone of `value`, in V8's own format. */
export function serialize(value: unknown): Uint8Array {
  // Unlike v8.serialize, the plain Serializer treats typed arrays as a structured clone does.
  const serializer = Object.assign(new (process.getBuiltinModule("v8").Serializer)(), {
    _getDataCloneError: dataCloneError,
  });
  serializer.writeHeader();
  serializer.writeValue(value);
  return serializer.releaseBuffer();
}

export function deserialize(bytes: Uint8Array): unknown {
  const deserializer = new (process.getBuiltinModule("v8").Deserializer)(bytes);
  deserializer.readHeader();
  return deserializer.readValue();
}

function dataCloneError(message: string): DOMException {
  return new DOMException(message, "DataCloneError");
}
