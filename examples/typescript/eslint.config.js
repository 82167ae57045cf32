import demerara from "@demerara/eslint-plugin";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(js.configs.recommended, typescript.configs.strict, demerara.configs.recommended, {
  // The repository around the example has a config too, so typescript-eslint cannot guess the root.
  languageOptions: { parserOptions: { tsconfigRootDir: import.meta.dirname } },
  rules: { "demerara/prefer-deep-path": "error", "demerara/prefer-negated-in": "error" },
});
