// Copies the built packages to dist/, which is all that the root package ships. There they are one package: they reach
// each other by relative paths and ask for nothing, so no package manager has to know of them, or looks them up.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { packages, root } from "./packages.mjs";

const CODE = /\.(?:[cm]?js|d\.[cm]?ts)$/;
/** One of our names where a module is asked for. Any other mention, as in generated code, is not for us to resolve. */
const REQUEST = /(\b(?:\w*[rR]equire(?:\.resolve)?|import)\(\s*|^(?:import|export)\b[^"'`\n]*)"(@demerara\/[^"]+)"/gm;

export function assemble() {
  const target = path.join(root, "dist");
  const files = packages.flatMap((one) => filesOf(one).map((file) => ({ ...one, file })));
  const stamp = stampOf([...files.map(({ file }) => file), import.meta.filename]);
  const stampFile = path.join(root, ".tsbuildinfo/assembled");
  if (fs.existsSync(target) && fs.existsSync(stampFile) && fs.readFileSync(stampFile, "utf8") === stamp) return;

  // Each manifest changes with any file, so the command's cache sees an update even where pnpm keeps unchanged files.
  const hash = createHash("sha256");
  for (const { file } of files) hash.update(fs.readFileSync(file));
  const build = hash.digest("hex").slice(0, 16);

  fs.rmSync(target, { recursive: true, force: true });
  for (const { file, folder, manifest } of files) {
    const copy = path.join(target, path.relative(path.dirname(folder), file));
    fs.mkdirSync(path.dirname(copy), { recursive: true });
    fs.copyFileSync(file, copy);
    if (file === path.join(folder, "package.json")) fs.writeFileSync(copy, withoutNeeds({ ...manifest, build }));
    else if (CODE.test(file)) fs.writeFileSync(copy, withRelativeRequests(file, manifest.name));
  }
  fs.mkdirSync(path.dirname(stampFile), { recursive: true });
  fs.writeFileSync(stampFile, stamp);
}

function filesOf({ folder, manifest }) {
  return ["package.json", ...manifest.files].flatMap((name) => filesIn(path.join(folder, name)));
}

function filesIn(entry) {
  if (!fs.statSync(entry).isDirectory()) return [entry];
  return fs.readdirSync(entry).flatMap((name) => filesIn(path.join(entry, name)));
}

function stampOf(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${file} ${fs.statSync(file).mtimeMs}\n`);
  return hash.digest("hex");
}

/** The root package has the dependencies and the command. */
function withoutNeeds(manifest) {
  const kept = Object.entries(manifest).filter(([field]) => !/dependencies|^(bin|scripts)$/i.test(field));
  return `${JSON.stringify(Object.fromEntries(kept), null, 2)}\n`;
}

function withRelativeRequests(file, ownName) {
  const { resolve } = createRequire(file);
  return fs.readFileSync(file, "utf8").replace(REQUEST, (request, lead, specifier) => {
    // A package may name itself anywhere, through its own `exports`.
    if (`${specifier}/`.startsWith(`${ownName}/`)) return request;
    const relative = path.relative(path.dirname(file), resolve(specifier)).replaceAll(path.sep, "/");
    return `${lead}"${relative}"`;
  });
}
