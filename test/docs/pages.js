const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../support/babel.js");

const readmesIn = (folder) => fs.readdirSync(path.join(root, folder)).map((name) => `${folder}/${name}/README.md`);

const manual = ["README.md", ...fs.readdirSync(path.join(root, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const readmes = [...readmesIn("packages"), ...readmesIn("examples")];

const readPage = (page) => fs.readFileSync(path.join(root, page), "utf8");

/** A page's fenced blocks. The words after the language, as in "js no-run" or "json file=a.json", are its `flags`. */
function blocksOf(page) {
  const text = readPage(page);
  return [...text.matchAll(/^( *)```(\w*)(.*)\n([^]*?)^\1```$/gm)].map((match) => {
    const [, indent, language, words, body] = match;
    const flags = Object.fromEntries(words.split(" ").map((word) => [...word.split("="), true]));
    const source = body.replace(new RegExp(`^${indent}`, "gm"), "");
    return { language, flags, source, line: text.slice(0, match.index).split("\n").length };
  });
}

module.exports = { manual, readmes, readPage, blocksOf };
