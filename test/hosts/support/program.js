const { fixtureProject } = require("./fixtures.js");

/** A project with the program that uses every construct. */
const programProject = (files, create) => fixtureProject("program", files, create);

const PROGRAM_RESULT = {
  negation: [true, false, true],
  records: [true, true, true],
  paths: [
    { items: [{ name: "tea", count: 2 }], odd: { ["__proto__"]: 1 } },
    3,
    { north: { top: "tea", bottom: "sugar" } },
  ],
  updates: [{ items: [{ name: "tea", count: 5 }], closed: false, cellar: { rum: 1 } }, true, true],
  statements: [1, 2, 0, "own"],
  data: [88, "throw `${process.env.NODE_ENV}</script>`;\n", "efbbbf74", true],
  namespaces: [{ default: "Sweet" }, { default: "Sweet" }],
  oneInstance: [true, true],
  ownProto: ["__proto__"],
  rejections: [true, true],
  builtIns: ['{"a":[2],"b":1}', "cba", "2024-03-01", "hello"],
};

/** A test for Jest or Vitest that writes the program's result to result.json. */
const REPORT_TEST = {
  "report.test.js": `import { writeFileSync } from "node:fs";
    import { report } from "./src/report.js";
    test("report", async () => writeFileSync("result.json", JSON.stringify(await report())));`,
};

module.exports = { programProject, PROGRAM_RESULT, REPORT_TEST };
