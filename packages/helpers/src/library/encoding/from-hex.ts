import { requireString } from "../kind-of.js";

/** As `Uint8Array.fromHex(text)`. */
export const fromHex: (text: string) => Uint8Array<ArrayBuffer> =
  Reflect.get(Uint8Array, "fromHex") ??
  ((text) => {
    requireString(text, "fromHex");
    if (text.length % 2 === 1) throw new SyntaxError(`fromHex: the text has an odd length, ${text.length}.`);
    const stray = text.search(/[^\dA-Fa-f]/);
    if (stray >= 0) throw new SyntaxError(`fromHex: ${JSON.stringify(text[stray])} at index ${stray} is not a digit.`);

    const bytes = new Uint8Array(text.length / 2);
    for (let index = 0; index < bytes.length; index++)
      bytes[index] = parseInt(text.slice(index * 2, index * 2 + 2), 16);
    return bytes;
  });
