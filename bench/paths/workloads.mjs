// In a path, `{ length }` is an index into an array, and `{ length, keyed }` a computed key into an object.
const SHAPES = {
  "depth 2": ["user", "count"],
  "depth 3, array of 10": ["todos", { length: 10 }, "count"],
  "depth 3, array of 1,000": ["todos", { length: 1000 }, "count"],
  "depth 4, 10 keys": ["users", "byId", { length: 10, keyed: true }, "count"],
  "depth 5, array of 10": ["shop", "items", { length: 10 }, "stock", "count"],
  "depth 6": ["app", "user", "profile", "address", "place", "count"],
};

/** Each workload has `sites`, which are the `paths` that one literal sets and the source of the `state` it starts from. */
export function workloads({ isFedBack }) {
  return [1, 50].flatMap((siteCount) =>
    [1, 3].flatMap((pathCount) =>
      Object.entries(SHAPES).map(([shape, path]) => ({
        name: `${siteCount === 1 ? "1 site" : "50 sites"}, ${pathCount === 1 ? "1 path" : "3 paths"}, ${shape}`,
        isFedBack,
        sites: Array.from({ length: siteCount }, (_, site) => describeSite(path, pathCount, site)),
      })),
    ),
  );
}

/** Sites differ in every key on their paths, so no two of them see the same shape. */
function describeSite(mainPath, pathCount, site) {
  const rename = (path) => path.map((step) => (typeof step === "string" ? step + site : step));
  const beside = mainPath.slice(0, typeof mainPath[1] === "string" ? 1 : -1);
  const all = [mainPath, [...beside, "total"], ["meta", "updated"]].map(rename);
  return { paths: all.slice(0, pathCount), state: writeState(branch(all)) };
}

/** Groups paths by their first step, as `[step, branches]`. A last step has no branches. */
export function branch(paths) {
  const steps = [...new Set(paths.map(([first]) => first))];
  const below = (step) => paths.filter((path) => path[0] === step && path.length > 1).map((path) => path.slice(1));
  return steps.map((step) => [step, branch(below(step))]);
}

function writeState(branches) {
  if (branches.length === 0) return "0";
  const [[{ length, keyed }, inner]] = branches;
  if (typeof branches[0][0] !== "string") {
    const items = `Array.from({ length: ${length} }, () => (${writeState(inner)}))`;
    return keyed ? `Object.fromEntries(${items}.map((item, index) => ["key" + index, item]))` : items;
  }
  const own = branches.map(([name, below]) => `${name}: ${writeState(below)}`);
  return `{ id: 1, title: "text", isOpen: false, tags: [], ${own.join(", ")} }`;
}
