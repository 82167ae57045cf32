const { compilers, QUICK, typescript5, typescript6 } = require("./support/compilers.js");
const { plantedFaults, readFixtures, reportedFaults } = require("./support/faults.js");

const STRICTEST = {
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  allowUnreachableCode: false,
  verbatimModuleSyntax: true,
  declaration: true,
};
const JSON_MODULES = { resolveJsonModule: true, esModuleInterop: true };

/** A folder of fixtures, the options to check it with, and the `type` of its package. */
const RUNS = [
  ...compilers.flatMap((compiler) => [
    [compiler, "types", { allowJs: true, jsx: "preserve" }],
    [compiler, "strictest", STRICTEST],
    [compiler, "loose", { strict: false }],
  ]),
  [typescript5, "modules", { ...JSON_MODULES, module: "commonjs", moduleResolution: "node10" }],
  [typescript5, "modules", { ...JSON_MODULES, module: "node16" }, "module"],
  [typescript6, "modules", { module: "nodenext" }, "module"],
  [typescript6, "modules", { module: "nodenext" }, "commonjs"],
  [typescript6, "modules", { module: "es2022", moduleResolution: "bundler" }],
];

const place = ({ file, line, column, code }) => `${file}:${line}:${column} TS${code}`;

for (const [{ version, project }, group, options, type = "commonjs"] of RUNS) {
  test(`TypeScript ${version} finds just the planted faults of ${group}/, as ${type} with ${JSON.stringify(options)}`, () => {
    const files = readFixtures(group);
    // The declarations behind the translation are checked too.
    const compilerOptions = { ...QUICK, skipLibCheck: false, skipDefaultLibCheck: true, ...options };
    const { stdout, stderr } = project({
      ...files,
      "package.json": { type },
      "tsconfig.json": { compilerOptions },
    }).check();

    const planted = Object.entries(files).flatMap(([file, text]) =>
      plantedFaults(text).map((fault) => ({ file, ...fault })),
    );
    expect(stderr).toBe("");
    expect(reportedFaults(stdout).map(place).sort()).toEqual(planted.map(place).sort());
    expect(stdout).not.toMatch(/__demerara|demerara:|Slot<|Kind<|overload/);
  });
}
