import { Base64, fromHex, toBase64, toHex } from "js:encoding";

// btoa("tea ☕") throws. This goes through UTF-8.
const encoded = Base64.encode("tea ☕");
console.log(encoded, "is", Base64.decode(encoded));

// The same bytes, in a form that is safe in a URL.
const bytes = fromHex("fbffc0ffee");
console.log(toBase64(bytes));
console.log(
  toBase64(bytes, { alphabet: "base64url", omitPadding: true }),
);
console.log(toHex(bytes.subarray(2)));
