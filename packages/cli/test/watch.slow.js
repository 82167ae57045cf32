const fs = require("node:fs");
const { createCommandProject, eventually } = require("./command.js");

function watch(files) {
  const project = createCommandProject(files, { bare: false });
  const started = project.start("build", "src", "--out-dir", "out", "--watch");
  return {
    project,
    says: (text) => eventually(() => expect(started.output).toContain(text)),
    writes: (name, text) => eventually(() => expect(project.read(`out/${name}`)).toContain(text)),
  };
}

test("survives a syntax error, a deleted file and a deleted folder", async () => {
  const { project, says, writes } = watch({ "src/a.js": "'first';", "src/b.ts": "'b';" });
  await says("Watching");

  project.write("src/a.js", "let = = 1;");
  await says("1 error");
  expect(project.read("out/a.js")).toContain("first");
  project.write("src/a.js", "'second';");
  await writes("a.js", "second");

  fs.rmSync(project.path("src/b.ts"));
  await eventually(() => expect(fs.readdirSync(project.path("out"))).toEqual(["a.js"]));

  fs.rmSync(project.path("src"), { recursive: true });
  await eventually(() => expect(fs.readdirSync(project.path("out"))).toEqual([]));
  project.write("src/new/c.js", "'third';");
  await writes("new/c.js", "third");
});

test("sees a data file outside the folder appear and change", async () => {
  const { project, says, writes } = watch({ "src/a.js": 'export { default } from "../a.txt" with { type: "text" };' });
  await says("1 error");
  for (const text of ["first", "second"]) {
    project.write("a.txt", text);
    await writes("a.js", text);
  }
});

test("sees changes of configuration, and of what an import means", async () => {
  const { project, writes } = watch({ "src/a.jsx": 'import "./b"; <p />; ', "src/b/index.js": "" });
  await writes("a.js", "./b/index.js");
  project.write("src/b.ts", "");
  await writes("a.js", "./b.js");
  project.write("tsconfig.json", '{ "compilerOptions": { "jsxFactory": "make" } }');
  await writes("a.js", "make(");
});
