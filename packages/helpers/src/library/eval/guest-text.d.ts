// The code behind this declaration is written into dist by scripts/write-guest.js, from guest.ts, codec.ts and serve.ts.

/** The source text of the functions that run in the engine or its worker. As strings, no bundler or coverage tool rewrites them. */
export declare const GUEST_TEXT: Readonly<Record<"runScript" | "createCodec" | "serve", string>>;
