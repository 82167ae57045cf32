const { createProject } = require("../../../test/support/project.js");

test("loading the plugin leaves no import under way", () => {
  const project = createProject({
    "log.mjs": `
      import fs from "node:fs";
      export function resolve(specifier, context, next) {
        fs.writeSync(1, specifier + "\\n");
        return next(specifier, context);
      }`,
    "main.cjs": `
      require("node:module").register("./log.mjs", require("node:url").pathToFileURL(__filename));
      require("@demerara/prettier-plugin");
      import("node:os");`,
  });
  expect(project.node(["main.cjs"])).toMatchObject({ status: 0, stdout: "node:os\n" });
});
