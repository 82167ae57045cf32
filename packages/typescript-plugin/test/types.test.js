const { compilers, QUICK } = require("./support/compilers.js");
const { plantedFaults, readFixtures, reportedFaults } = require("./support/faults.js");

const files = readFixtures("types");
const place = ({ line, column, code }) => `${line}:${column} TS${code}`;

describe.each(compilers)("TypeScript $version", ({ project }) => {
  let reported;
  beforeAll(() => {
    // Without `skipLibCheck`, so that the declarations behind the translation are checked too.
    const compilerOptions = { ...QUICK, skipLibCheck: false, allowJs: true, jsx: "preserve" };
    const { stdout, stderr } = project({ ...files, "tsconfig.json": { compilerOptions } }).check();
    expect(stderr).toBe("");
    reported = reportedFaults(stdout);
  });

  test.each(Object.keys(files))("%s has its planted faults and no others", (name) => {
    expect(reported.filter(({ file }) => file === name).map(place)).toEqual(plantedFaults(files[name]).map(place));
  });

  test("no error falls outside the fixtures", () => {
    expect(reported.filter(({ file }) => !(file in files))).toEqual([]);
  });

  test("no message shows the translation", () => {
    expect(reported.filter(({ message }) => /__demerara|Slot<|Kind<|overload/.test(message))).toEqual([]);
  });
});
