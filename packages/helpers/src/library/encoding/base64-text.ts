import { requireString } from "../kind-of.js";
import { charactersOf } from "./bytes.js";
import { fromBase64 } from "./from-base64.js";
import { toBase64 } from "./to-base64.js";

// The URI functions are the language's own UTF-8 codec. TextEncoder is the host's, and Jest's jsdom lacks it.
/** Base64 for strings, through UTF-8. */
export const Base64 = /* @__PURE__ */ Object.freeze({
  encode(text: string): string {
    requireString(text, "Base64.encode");
    const lone = text.search(/\p{Surrogate}/u);
    if (lone >= 0) throw new TypeError(`Base64.encode: the lone surrogate at index ${lone} has no UTF-8 form.`);

    const characters = unescape(encodeURIComponent(text));
    const bytes = new Uint8Array(characters.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
    return toBase64(bytes);
  },

  decode(text: string): string {
    requireString(text, "Base64.decode");
    const characters = charactersOf(fromBase64(text));
    try {
      return decodeURIComponent(escape(characters));
    } catch (cause) {
      throw new TypeError("Base64.decode: the bytes are not UTF-8. Use fromBase64 for binary data.", { cause });
    }
  },
});
