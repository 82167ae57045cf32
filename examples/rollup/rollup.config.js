import demerara from "@demerara/unplugin/rollup";

export default {
  input: "src/index.js",
  // An application then has one copy of the helpers, however many of its libraries use them.
  external: [/^@demerara\/helpers/],
  output: [
    { file: "dist/index.js", format: "es", sourcemap: true },
    { file: "dist/index.cjs", format: "cjs", sourcemap: true },
  ],
  plugins: [demerara()],
};
