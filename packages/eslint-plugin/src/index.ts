import type { ESLint, Linter } from "eslint";
import { languagePlugin } from "./language.js";
import { meta as packageMeta } from "./meta.js";
import { parser } from "./parser/parser.js";
import { noAssertionBeforeOperator } from "./rules/no-assertion-before-operator.js";
import { noOverriddenPath } from "./rules/no-overridden-path.js";
import { noUnknownBuiltin } from "./rules/no-unknown-builtin.js";
import { noUnknownReplacementGroup } from "./rules/no-unknown-replacement-group.js";
import { preferDeepPath } from "./rules/prefer-deep-path/index.js";
import { preferNegatedIn } from "./rules/prefer-negated-in.js";
import { preferStandardAttributes } from "./rules/prefer-standard-attributes.js";

const faultRules = {
  "no-overridden-path": noOverriddenPath,
  "no-unknown-builtin": noUnknownBuiltin,
  "no-unknown-replacement-group": noUnknownReplacementGroup,
};

const doubtRules = { "no-assertion-before-operator": noAssertionBeforeOperator };

const migrationRules = {
  "prefer-deep-path": preferDeepPath,
  "prefer-negated-in": preferNegatedIn,
  "prefer-standard-attributes": preferStandardAttributes,
};

const meta = { ...packageMeta, namespace: "demerara" };
const rules = { ...faultRules, ...doubtRules, ...migrationRules };
const configs = {} as Record<"recommended" | "migration", Linter.Config>;
const plugin = { meta, parser, rules, configs } satisfies ESLint.Plugin & { parser: Linter.Parser };

const turnOn = (group: object, level: Linter.StringSeverity): Linter.RulesRecord =>
  Object.fromEntries(Object.keys(group).map((name) => [`demerara/${name}`, level]));

configs.recommended = {
  name: "demerara/recommended",
  files: ["**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx}"],
  plugins: { demerara: plugin, "demerara-language": languagePlugin },
  language: "demerara-language/js",
  languageOptions: {
    parser,
    parserOptions: { ecmaFeatures: { jsx: true } },
    globals: { Record: "readonly", Tuple: "readonly", BuiltInModule: "readonly" },
  },
  rules: { ...turnOn(faultRules, "error"), ...turnOn(doubtRules, "warn") },
};

configs.migration = {
  ...configs.recommended,
  name: "demerara/migration",
  rules: { ...configs.recommended.rules, ...turnOn(migrationRules, "warn") },
};

// Node takes the names for `import { configs }` from this text, up to the first imported one. `export =` sets the value.
module.exports = { meta, rules, configs, parser };
export = plugin;
