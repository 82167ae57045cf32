import { decodeText } from "./decode-text.js";
import { nodeModule } from "./node-modules.js";
import { isStub, readDataFile } from "./read-file.js";

interface Root {
  folder: string;
  owner: string;
}

/** Says which file this is in words that hold on any machine: its package, and its path within that package. */
export function placeInPackage(file: string, cwd: string): string {
  const path = nodeModule("path");
  const real = realPath(file);
  const { folder, owner } = rootOf(real, realPath(cwd));
  return `${owner}/${path.relative(folder, real).replaceAll(path.sep, "/")}`;
}

/** The place of the source that a build copied to `place`, going by one output folder and the folder that it mirrors. */
export function placeInSources(place: string, outputFolder: string, sourceFolder: string): string {
  const output = outputFolder.split("/");
  const source = sourceFolder.split("/");
  while (Math.min(output.length, source.length) > 1 && output.at(-1) === source.at(-1)) {
    output.pop();
    source.pop();
  }
  const root = output.join("/");
  return place.startsWith(`${root}/`) ? source.join("/") + place.slice(root.length) : place;
}

// A package.json with no name may only mark a folder's module type, so it counts when it is the project's own.
function rootOf(file: string, cwd: string): Root {
  const path = nodeModule("path");
  let root: Root = { folder: cwd, owner: "" };
  for (let folder = file; folder !== path.dirname(folder);) {
    folder = path.dirname(folder);
    const manifest = readManifest(path.join(folder, "package.json"));
    if (!manifest) continue;
    if (manifest.name) return { folder, owner: `${manifest.name}@${manifest.version ?? ""}` };
    root = { folder, owner: "" };
    if ((cwd + path.sep).startsWith(folder + path.sep)) break;
  }
  return root;
}

function readManifest(file: string): { name?: string; version?: string } | undefined {
  try {
    return JSON.parse(decodeText(readDataFile(file)));
  } catch {
    // There is none, or it is damaged, which is for the host to report.
    return undefined;
  }
}

function realPath(file: string): string {
  const { realpathSync } = nodeModule("fs");
  try {
    return isStub(realpathSync) ? file : realpathSync(file);
  } catch {
    return file;
  }
}
