// Publishes every package, and the root as `demerara`: `npm run release -- --registry URL [npm publish's flags]`.
import { spawnSync } from "node:child_process";
import { packages, readManifest, root } from "./packages.mjs";
import { withUnlinkedRoot } from "./unlinked-root.mjs";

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

try {
  for (const { folder } of inOrder()) publish(folder);
  // From a registry, the `@demerara/*` names are packages of their own.
  withUnlinkedRoot(publish);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
