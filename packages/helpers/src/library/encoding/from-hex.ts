import { requireString } from "../kind-of.js";

const fromHex = (text: string): Uint8Array<ArrayBuffer> => {
  requireString(text, "fromHex");
  if (text.length % 2 === 1) throw new SyntaxError(`fromHex: the text has an odd length, ${text.length}.`);
  const stray = text.search(/[^\dA-Fa-f]/);
  if (stray >= 0) throw new SyntaxError(`fromHex: ${JSON.stringify(text[stray])} at index ${stray} is not a digit.`);

  const bytes = new Uint8Array(text.length / 2);
  for (let index = 0; index < text.length; index += 2) bytes[index / 2] = parseInt(text.slice(index, index + 2), 16);
  return bytes;
};

/** As `Uint8Array.fromHex(text)`. */
const chosen: typeof fromHex = Reflect.get(Uint8Array, "fromHex") ?? fromHex;
export { chosen as fromHex };
