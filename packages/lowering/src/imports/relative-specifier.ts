/** How the file `importer` names `target`. Both are absolute. Plugins run in browsers too, so this is not `node:path`. */
export function relativeSpecifier(importer: string, target: string): string {
  const from = segmentsOf(importer).slice(0, -1);
  const to = segmentsOf(target);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return ("../".repeat(from.length - shared) || "./") + to.slice(shared).join("/");
}

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments;
}
