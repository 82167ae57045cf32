import demerara from "@demerara/eslint-plugin";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  // Fixtures are the compiler's input: many are wrong on purpose.
  globalIgnores(["**/dist/", "**/fixtures/", "**/coverage/", "**/.demerara/", "**/.next/", "**/next-env.d.ts"]),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/test/**", "**/*.test.*"], languageOptions: { globals: globals.jest } },
  {
    files: ["**/*.{ts,tsx,mts,cts}"],
    extends: [typescript.configs.recommended],
    // An example has a config of its own, so typescript-eslint cannot guess the root.
    languageOptions: { parserOptions: { tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-require-imports": ["error", { allowAsImport: true }],
    },
  },
  // Only the examples use the new syntax. In any other file it stays a syntax error, as no build would take it.
  { files: ["examples/**"], extends: [demerara.configs.recommended] },
);
