// Publishes every package, and the root as `demerara`: `npm run release -- --registry URL [npm publish's flags]`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isOurs, packages, readManifest, root } from "./packages.mjs";

function readArguments(args) {
  const words = args.flatMap((arg) => (arg.startsWith("--registry=") ? arg.split(/=(.*)/s, 2) : arg));
  const at = words.indexOf("--registry");
  const registry = at < 0 ? process.env.npm_config_registry : words.splice(at, 2)[1];
  if (/^https?:\/\/./.test(registry ?? "")) return { registry, flags: words };
  console.error("Name the registry to publish to: npm run release -- --registry URL");
  process.exit(2);
}

const { registry, flags } = readArguments(process.argv.slice(2));

function npm(cwd, args, stdio) {
  // A setting for the scope would win over `--registry`.
  const all = [...args, `--registry=${registry}`, `--@demerara:registry=${registry}`];
  const [command, ...lead] = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ["npm"];
  return spawnSync(command, [...lead, ...all], { cwd, stdio, encoding: "utf8" });
}

/** A version that is there already is left, so that a release that was cut short can be run again. */
function publish(folder) {
  const { name, version } = readManifest(folder);
  if (npm(root, ["view", `${name}@${version}`, "version"], "pipe").stdout.trim() === version) {
    return console.log(`${name}@${version} is there already.`);
  }
  const args = ["publish", folder, "--access=public", "--loglevel=warn", ...flags];
  if (npm(root, args, "inherit").status !== 0) throw new Error(`${name} was not published to ${registry}.`);
}

/** Each package after those that it needs, so that whatever has been published can be installed. */
function inOrder() {
  const ordered = new Set();
  const add = (one) => {
    packages.filter(({ manifest }) => manifest.name in (one.manifest.dependencies ?? {})).forEach(add);
    ordered.add(one);
  };
  packages.forEach(add);
  return ordered;
}

/** From a registry, the `@demerara/*` names are packages of their own, and the root does not link them. */
function publishRoot() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "demerara-release-"));
  try {
    const manifest = readManifest(root);
    for (const field of ["workspaces", "scripts", "devDependencies"]) delete manifest[field];
    for (const name of Object.keys(manifest.dependencies).filter(isOurs)) delete manifest.dependencies[name];
    fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest, null, 2));
    for (const name of ["dist", "README.md", "LICENSE"]) {
      fs.cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
    }
    publish(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

try {
  for (const { folder } of inOrder()) publish(folder);
  publishRoot();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
