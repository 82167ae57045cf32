const { QUICK } = require("../support/compilers.js");
const { plantedFaults, readFixtures, reportedFaults } = require("../support/faults.js");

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

const place = ({ file, line, column, code }) => `${file}:${line}:${column} TS${code}`;

/** Checks each folder of fixtures. `modules` lists the options for modules/, each with the `type` of its package. */
function testTypes({ version, project }, modules) {
  test.each([
    ["types", { allowJs: true, jsx: "preserve" }, "commonjs"],
    ["strictest", STRICTEST, "commonjs"],
    ["loose", { strict: false }, "commonjs"],
    ...modules.map((run) => ["modules", ...run]),
  ])(`TypeScript ${version} finds just the planted faults of %s/, with %j as %s`, (group, options, type) => {
    const files = readFixtures(group);
    // The declarations behind the translation are checked too.
    const compilerOptions = { ...QUICK, skipLibCheck: false, skipDefaultLibCheck: true, ...options };
    const { stdout, stderr } = project({
      ...files,
      "package.json": { type },
      "tsconfig.json": { compilerOptions },
    }).check();

    const planted = Object.entries(files).flatMap(([file, text]) =>
      plantedFaults(text, version).map((fault) => ({ file, ...fault })),
    );
    expect(stderr).toBe("");
    expect(reportedFaults(stdout).map(place).sort()).toEqual(planted.map(place).sort());
    expect(stdout).not.toMatch(/__demerara|demerara:|Slot<|Kind<|overload/);
  });
}

module.exports = { testTypes };
