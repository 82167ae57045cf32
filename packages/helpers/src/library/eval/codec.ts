/** Copies values in and out of the engine as JSON text: a flat list of nodes, which refer to each other by index. */
export interface Codec {
  /** Throws a `TypeError` for a value that has no copy. */
  encode(value: unknown): string;
  /** The text may come from a hostile script, so it can only choose among the kinds below. */
  decode(text: string): unknown;
}

type Node = [kind: string, data?: unknown, members?: [key: number, value: number][]];

/** This also runs inside the engine, from its source text, so it uses nothing outside itself. */
export function createCodec(): Codec {
  // Taken before a script, or one of its globals, can replace them.
  const { Array, ArrayBuffer, BigInt, Date, JSON, Map, Number, Object, RegExp, Set, String, Uint8Array } = globalThis;
  const classesNamed = (pattern: RegExp) =>
    new Map(
      Object.getOwnPropertyNames(globalThis)
        .filter((name) => pattern.test(name))
        .map((name) => [name, Reflect.get(globalThis, name)]),
    );
  const errors = classesNamed(/^(Eval|Range|Reference|Syntax|Type|URI)?Error$/);
  const views = classesNamed(/^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView)$/);

  function bytesToText(bytes: Uint8Array): string {
    let text = "";
    for (let at = 0; at < bytes.length; at += 4096) text += String.fromCharCode(...bytes.subarray(at, at + 4096));
    return text;
  }

  function textToBuffer(text: string): ArrayBuffer {
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return bytes.buffer;
  }

  function describe(value: never): [kind: string, data?: unknown, members?: [unknown, unknown][]] {
    const kind: string = Object.prototype.toString.call(value).slice(8, -1);
    if (typeof value === "function" || typeof value === "symbol") throw new TypeError(`a ${typeof value}`);
    if (Object(value) !== value) return [kind, Object.is(value, -0) ? "-0" : String(value)];
    if (kind === "Object" || kind === "Record") return ["Object", null, Object.entries(value)];
    if (kind === "Array" || kind === "Tuple") return ["Array", (value as unknown[]).length, Object.entries(value)];
    if (kind === "Map" || kind === "Set") return [kind, null, Array.from((value as Map<unknown, unknown>).entries())];
    if (kind === "Date") return [kind, String((value as Date).getTime())];
    if (kind === "RegExp") return [kind, [(value as RegExp).source, (value as RegExp).flags]];
    if (kind === "ArrayBuffer") return [kind, bytesToText(new Uint8Array(value as ArrayBuffer))];
    if (ArrayBuffer.isView(value)) {
      const { buffer, byteOffset, byteLength } = value as ArrayBufferView;
      return [kind, bytesToText(new Uint8Array(buffer, byteOffset, byteLength))];
    }
    if (kind !== "Error") throw new TypeError(`an object of the kind ${kind}`);
    const keys = Object.getOwnPropertyNames(value).filter((key) => key !== "message" && key !== "stack");
    const { name, message, stack } = value as Error;
    return [kind, [String(name), String(message), String(stack ?? "")], keys.map((key) => [key, value[key]])];
  }

  function create(kind: string, data: never): unknown {
    if (kind === "Undefined") return undefined;
    if (kind === "Null") return null;
    if (kind === "Boolean") return data === "true";
    if (kind === "Number") return Number(data);
    if (kind === "BigInt") return BigInt(data);
    if (kind === "String") return String(data);
    if (kind === "Object") return {};
    if (kind === "Array") return new Array(Number(data));
    if (kind === "Map") return new Map();
    if (kind === "Set") return new Set();
    if (kind === "Date") return new Date(Number(data));
    if (kind === "RegExp") return new RegExp(data[0], data[1]);
    if (kind === "ArrayBuffer") return textToBuffer(String(data));
    if (views.has(kind)) return new (views.get(kind))(textToBuffer(String(data)));
    if (kind !== "Error") throw new TypeError(`an object of the kind ${kind}`);
    const [name, message, stack] = [String(data[0]), String(data[1]), String(data[2])];
    const error: Error = new (errors.get(name) ?? errors.get("Error"))(message);
    if (!errors.has(name)) error.name = name;
    error.stack = `${name}: ${message}\n${stack}`;
    return error;
  }

  function encode(root: unknown): string {
    const values = [root];
    const indexes = new Map<unknown, number>([[root, 0]]);
    const indexOf = (value: unknown): number => {
      // A Map takes 0 and -0 for one key.
      if (typeof value === "number") return values.push(value) - 1;
      if (!indexes.has(value)) indexes.set(value, values.push(value) - 1);
      return indexes.get(value)!;
    };
    const nodes: string[] = [];
    for (let index = 0; index < values.length; index++) {
      const [kind, data, members = []] = describe(values[index] as never);
      nodes.push(JSON.stringify([kind, data, members.map(([key, value]) => [indexOf(key), indexOf(value)])]));
    }
    return `[${nodes.join()}]`;
  }

  function decode(text: string): unknown {
    const nodes: Node[] = JSON.parse(text);
    const values = nodes.map(([kind, data]) => create(kind, data as never));
    nodes.forEach(([kind, , members = []], index) => {
      for (const member of members) {
        // Number(), lest an index such as "__proto__" reach an object that is not of the copy.
        const [key, value] = [values[Number(member[0])], values[Number(member[1])]];
        const holder = values[index];
        if (kind === "Map") (holder as Map<unknown, unknown>).set(key, value);
        else if (kind === "Set") (holder as Set<unknown>).add(value);
        else
          Object.defineProperty(holder, String(key), { value, enumerable: true, writable: true, configurable: true });
      }
    });
    return values[0];
  }

  return { encode, decode };
}
