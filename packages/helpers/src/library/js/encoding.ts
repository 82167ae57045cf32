export { Base64 } from "../encoding/base64-text.js";
export { fromBase64 } from "../encoding/from-base64.js";
export { fromHex } from "../encoding/from-hex.js";
export { toBase64 } from "../encoding/to-base64.js";
export { toHex } from "../encoding/to-hex.js";
