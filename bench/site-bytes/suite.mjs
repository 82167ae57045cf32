import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { againstTarget } from "../harness/tables.mjs";
import { writeSites } from "./sites.mjs";

const COUNT = 100;

export const sameOnEveryNode = true;

export default function (bench) {
  const { withPaths, byHand } = writeSites(COUNT);
  const baseline = bytesOf(bench.write("by-hand.mjs", byHand));
  const rows = [["speed", 45], ["size"]].map(([optimize, atMost]) => {
    const bytes = bytesOf(bench.compile("sites.mjs", withPaths, { optimize }));
    const added = Math.round((bytes - baseline) / COUNT);
    return [`\`"${optimize}"\``, `${Math.round(bytes / COUNT)} B`, ...againstTarget(added, { atMost }, " B")];
  });
  const caption = `${COUNT} sites with different paths, minified and gzipped, without the helpers.`;
  return [{ caption, columns: ["Mode", "For each site", "More than the spread by hand", "Target"], rows }];
}

function bytesOf(file) {
  const settings = { entryPoints: [file], bundle: true, minify: true, write: false, format: "esm" };
  return gzipSync(buildSync({ ...settings, packages: "external" }).outputFiles[0].contents, { level: 9 }).length;
}
