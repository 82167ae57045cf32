import { nodeModule } from "./node-modules.js";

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
  const fs = nodeModule("fs");
  try {
    return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8").trim()) : undefined;
  } catch {
    // A damaged manifest is for the host to report.
    return undefined;
  }
}

function realPath(file: string): string {
  const fs = nodeModule("fs");
  return fs.existsSync(file) ? fs.realpathSync(file) : file;
}
