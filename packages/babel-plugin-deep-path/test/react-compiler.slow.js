const fs = require("node:fs");
const path = require("node:path");
const { createProject } = require("../../../test/support/project.js");
const { testPackage } = require("../../../test/support/test-package.js");
const { EXPECTED, FILES, renderer } = require("./react-compiler/components.js");

const config = (optimize) => `
import demerara from "@demerara/unplugin/vite";
import babel from "@rolldown/plugin-babel";
import react, { reactCompilerPreset } from "@vitejs/plugin-react";

export default {
  plugins: [demerara({ optimize: "${optimize}" }), react(), babel({ presets: [reactCompilerPreset()] })],
  build: {
    lib: { entry: "components.jsx", formats: ["es"], fileName: () => "components.mjs" },
    rolldownOptions: { external: [/^react(\\/|$)/] },
  },
};`;

test.each(["speed", "size"])(
  'with Vite, React Compiler memoizes a component with any construct, under "%s"',
  (optimize) => {
    const project = createProject({
      ...FILES,
      "vite.config.mjs": config(optimize),
      "render.mjs": renderer("./dist/components.mjs"),
    });
    fs.symlinkSync(
      path.join(testPackage("test/react-compiler"), "node_modules"),
      project.path("node_modules"),
      "junction",
    );

    const build = project.node(["node_modules/vite/bin/vite.js", "build"], { env: { NODE_ENV: "production" } });
    expect(build).toMatchObject({ status: 0 });
    const { stdout, stderr } = project.node(["render.mjs"]);
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual(EXPECTED);
  },
);
