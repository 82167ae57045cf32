const { vite } = require("./support/bundlers.js");
const { moduleProject } = require("./support/fixtures.js");
const { attempt, until, whileRunning } = require("./support/tools.js");

const project = moduleProject({
  "origin.js": 'export const origin = "real";',
  "name.json": '"tea"',
  "mocks.test.ts": `import { expect, test, vi } from "vitest";
    import { origin } from "./origin.js";
    import name from "./name.json" with <type: "json">;

    const early = vi.hoisted(() => #[1 as number]);
    vi.mock("./origin.js", () => ({ origin: #{ early } }));

    test("mocks", () => expect(#[origin, name]).toBe(#[#{ early: #[1] }, "tea"]));`,
  "failing.test.js": `import { expect, test } from "vitest";
test("fails", () => expect(#{ a.b: 1 }).toEqual(#{ a.b: 2 }));`,
});
let output;
beforeAll(() => {
  vite.configure(project);
  ({ output } = attempt(project, "vitest", "run", "--reporter=verbose"));
});

test("vi.hoisted and a mock's factory may use the syntax", () => {
  expect(output).toContain("✓ mocks.test.ts > mocks");
});

test("a failure shows a diff, at the line and column of the source", () => {
  expect(output).toMatch(/- +"b": 2,\n\+ +"b": 1,/);
  expect(output).toContain("failing.test.js:2:41");
});

test("in watch mode, an edit to a data file runs the test that imports it", async () => {
  const watched = moduleProject({
    "notes.txt": "first",
    "notes.test.js":
      'import notes from "./notes.txt" with <type: "text">; test("prints", () => console.log("saw", notes));',
  });
  vite.configure(watched);
  await whileRunning(watched, ["vitest", "watch", "--globals"], async (printed) => {
    await until(() => printed().includes("saw first"));
    await until(
      () => printed().includes("saw second"),
      () => watched.write("notes.txt", "second"),
    );
  });
});
