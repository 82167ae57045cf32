// A build takes long, so each project here tries many things at once.
const { exampleProject } = require("./support/examples.js");
const { BUNDLERS, OFFLINE, nextProject, resultsIn } = require("./support/next.js");
const { PROGRAM_RESULT } = require("./support/program.js");
const { stackProject } = require("./support/stack.js");
const { attempt, run } = require("./support/tools.js");

jest.setTimeout(900_000);

describe.each(BUNDLERS)("next build %s", (bundler) => {
  test("runs the program that uses every construct, and shows edits to its data", () => {
    const project = nextProject();
    const build = () => [
      run(project, "next", "build", bundler).output,
      resultsIn(project.read(".next/server/app/index.html")),
    ];
    const [output, results] = build();
    expect(results).toEqual({ server: PROGRAM_RESULT, more: [true, false, ["a", "b"], "tea"], client: "Sweet 0" });
    // That page has a server action, and those constructs that are standard in form.
    expect(project.read(".next/server/app/order.html")).toContain("Sweet true</form>");
    expect(output).toMatch(/more\.ts:\d+:\d+: \[demerara\/assertion-before-operator\]/);

    project.write("src/data/motto.json", '"Sour"');
    project.write("src/words/en.txt", "rum");
    expect(build()[1]).toMatchObject({
      server: { namespaces: [{ default: "Sour" }, { default: "Sour" }] },
      more: [true, false, ["a", "b"], "rum"],
      client: "Sour 0",
    });
  });

  test("refuses the syntax in a file whose settings Next reads from its text", () => {
    const project = stackProject({
      "next.config.js": `import withDemerara from "@demerara/unplugin/next"; export default withDemerara({ ${OFFLINE} });`,
      "proxy.js": 'export function proxy() {\n  #[1];\n}\nexport const config = { matcher: "/admin" };',
      "app/edge/route.js": "export const maxDuration = 5;\nexport const GET = () => Response.json(#[1]);",
      "app/plain/route.js": "export const GET = () => Response.json(#[1]);",
    });
    const { status, output } = attempt(project, "next", "build", bundler);
    expect(output).toMatch(/proxy\.js: \[demerara\/raw-file\].* Move this code to a module.*\(2:2\)/);
    expect(output).toMatch(/edge\/route\.js: \[demerara\/raw-file\].*\(2:39\)/);
    // With no setting to lose, webpack takes it. Turbopack never does.
    expect(/plain\/route\.js: \[demerara\/raw-file\]/.test(output)).toBe(bundler === "--turbopack");
    expect(status).not.toBe(0);
  });
});

test("the example builds, and a type error in a path fails its build", () => {
  const project = exampleProject("next", stackProject);
  project.write("next.config.ts", project.read("next.config.ts").replace("NextConfig = {", `$& ${OFFLINE},`));
  run(project, "next", "build");
  expect(project.read(".next/server/app/index.html")).toMatch(/A few pages a day.*Novels.*Persuasion.*not begun/s);

  project.write("lib/wrong.ts", 'export const wrong = { ...{ a: { b: 1 } },\n  a.b: "one" };');
  const { status, output } = attempt(project, "next", "build");
  expect(output).toMatch(/lib\/wrong\.ts\(2,\d+\): error TS[^]*\[demerara\/types-failed\]/);
  expect(status).not.toBe(0);
});
