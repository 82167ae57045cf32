// The recipe of docs/libraries.md, from the packed library to a consumer that has no compiler of ours.
const path = require("node:path");
const { blocksOf } = require("../docs/pages.js");
const { packCheckout } = require("../install/checkout.js");
const { execute } = require("../install/execute.js");
const { INSTALL_TIMEOUT } = require("../install/installed-project.js");
const { projectOf } = require("../install/managers.js");
const { startRegistry } = require("../install/registry.js");
const { root } = require("../support/babel.js");
const { createProject } = require("../support/project.js");

const blocks = blocksOf("docs/libraries.md");
const LIBRARY = Object.fromEntries(
  blocks.filter(({ flags }) => flags.file).map(({ flags, source }) => [flags.file, source]),
);
const CONSUMER = {
  "package.json": '{ "private": true, "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", target: "esnext" },
    files: ["main.ts"],
  }),
  "main.ts": `${blocks.find(({ source }) => source.includes('from "points"')).source}
export function mistakes() {
  // @ts-expect-error A record is readonly.
  origin.x = 1;
  // @ts-expect-error A plain object is no record.
  right({ x: 0, y: 0 }, 1);
}
`,
};
const TYPESCRIPTS = ["test/typescript5", ".", "test/typescript7"].map((holder) =>
  path.join(root, holder, "node_modules/typescript"),
);

let registry;
let demerara;
let helpers;
beforeAll(async () => {
  registry = await startRegistry();
  demerara = packCheckout();
  const folder = createProject({}, { bare: true });
  helpers = folder.path(execute(folder.dir, "npm", "pack", "--silent", path.join(root, "packages/helpers")).trim());
}, INSTALL_TIMEOUT);
afterAll(() => registry?.stop());

test.each([
  ["npm", "7", "@demerara/helpers"],
  ["pnpm", "6", "demerara/helpers"],
])(
  "a library that is built with %s and TypeScript %s serves a consumer through %s",
  (manager, version, name) => {
    const library = projectOf(manager, LIBRARY, registry.url);
    library.add("-D", `typescript@${version}`);
    if (manager === "npm") library.add(helpers);
    library.add(...(manager === "npm" ? ["-D"] : []), demerara);
    const tarball = execute(library.dir, "npm", "pack", "--silent").trim().split("\n").at(-1);
    expect(library.read("dist/index.d.ts")).toContain(`"${name}/`);

    const consumer = createProject(CONSUMER, { bare: true });
    execute(consumer.dir, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", library.path(tarball));
    for (const typescript of TYPESCRIPTS)
      expect(execute(consumer.dir, process.execPath, `${typescript}/bin/tsc`)).toBe("");
    expect(execute(consumer.dir, process.execPath, "main.js")).toBe("true\n");
  },
  INSTALL_TIMEOUT,
);
