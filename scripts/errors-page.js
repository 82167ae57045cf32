// Writes docs/errors.md from the error catalogue: `node scripts/errors-page.js`.
const fs = require("node:fs");
const path = require("node:path");
const { CATALOGUE } = require("@demerara/syntax");

const INTRODUCTION = `# Errors

<!-- Written from packages/syntax/src/errors by \`node scripts/errors-page.js\`. -->

A compile error gives its code, as in \`[demerara/tuple-hole]\`, then what is wrong and how to fix it. One in a source
file also gives the file, line and column, and a code frame. Codes are stable; the wording may change. An ordinary
syntax error keeps Babel's own message.

Below, ‹name› stands for a detail of the case. Runtime errors have no code: they name the path, key, module or file at
fault.`;

function section([code, { message, fix, example }]) {
  const text = `${message} ${fix}`.replace(/\{(\w+)\}/g, "‹$1›");
  return [`## ${code}`, text, ...(example ? [`\`\`\`js error=${code}\n${example}\n\`\`\``] : [])].join("\n\n");
}

function errorsPage() {
  const entries = Object.entries(CATALOGUE).sort(([one], [other]) => (one < other ? -1 : 1));
  return `${[INTRODUCTION, ...entries.map(section)].join("\n\n")}\n`;
}

if (require.main === module) fs.writeFileSync(path.join(__dirname, "../docs/errors.md"), errorsPage());

module.exports = { errorsPage };
