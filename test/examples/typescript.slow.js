const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../support/babel.js");
const { createProject } = require("../support/project.js");

const COMMANDS = {
  demerara: "packages/cli/bin/demerara.js",
  eslint: "node_modules/eslint/bin/eslint.js",
  prettier: "node_modules/prettier/bin/prettier.cjs",
};

/** A copy of the example. Each change is a file under src/, a text in it, and the text to put in its place. */
function example(...changes) {
  const project = createProject();
  fs.cpSync(path.join(root, "examples/typescript"), project.dir, { recursive: true });
  for (const [name, before, after] of changes) {
    expect(project.read(`src/${name}`)).toContain(before);
    project.write(`src/${name}`, project.read(`src/${name}`).split(before).join(after));
  }
  const run = (command, ...args) =>
    project.node([path.join(root, COMMANDS[command]), ...args], { env: { FORCE_COLOR: undefined, NO_COLOR: "1" } });
  return { ...project, run };
}

test.each([
  [["demerara", "run", "src/main.ts"], "Dear Ada, your seats are 2-3 and 2-4. Please pay 19.\nNot paid yet.\n"],
  [["demerara", "check"], ""],
  [["eslint", "."], ""],
  [["prettier", "--check", "."], "Checking formatting...\nAll matched files use Prettier code style!\n"],
])("%j runs clean", (command, stdout) => {
  expect(example().run(...command)).toMatchObject({ status: 0, stdout, stderr: "" });
});

test("demerara check places each planted fault", () => {
  const { stdout, status } = example(
    ["booking.ts", "?.fare: action.fare", "?.fare: action.seat"],
    ["booking.ts", "customer.contact.phone", "customer.contacts.phone"],
    ["main.ts", '"js:regexp"', '"js:regex"'],
    ["main.ts", "#[...booking.tickets.keys()].map(({ row, number }) => `${row}-${number}`)", "#[booking]"],
    ["main.ts", "template.trim()", "template.trim().concat(template.buffer)"],
    ["main.ts", "error !instanceof", "error instanceof"],
  ).run("demerara", "check");
  expect(stdout.match(/^src\/.*TS\d+/gm)).toEqual([
    "src/booking.ts(33,46): error TS2322",
    "src/booking.ts(35,37): error TS2551",
    "src/main.ts(1,21): error TS2307",
    "src/main.ts(16,19): error TS2322",
    "src/main.ts(19,49): error TS2339",
    "src/main.ts(25,17): error TS18046",
  ]);
  expect(status).toBe(2);
});

test("ESLint places each planted fault", () => {
  const { stdout, status } = example(
    ["booking.ts", 'payment.status: "open"', 'payment.status: "open", customer.name: ""'],
    ["booking.ts", "customer.contact.phone: action.phone", "customer: { ...booking.customer, name: action.phone }"],
    ["main.ts", "{ tag }", "{ tag, tga }"],
    ["main.ts", "#{ row: 2, number: 3 }", "#{ row: 2, number: 3, row: 1 }"],
    ["main.ts", "template.trim()", 'template.replace(/(?<to>Dear)/, "$<too>")'],
    ["main.ts", "error !instanceof RangeError", "!(error instanceof RangeError)"],
  ).run("eslint", "--format=json", "--rule=no-dupe-keys: error", "src");
  const reports = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line, column, ruleId }) => `${path.basename(filePath)}:${line}:${column} ${ruleId}`),
  );
  expect(reports).toEqual([
    "booking.ts:22:12 demerara/no-overridden-path",
    "booking.ts:35:28 demerara/prefer-deep-path",
    "main.ts:1:15 @typescript-eslint/no-unused-vars",
    "main.ts:1:15 demerara/no-unknown-builtin",
    "main.ts:6:47 no-dupe-keys",
    "main.ts:19:50 demerara/no-unknown-replacement-group",
    "main.ts:24:7 demerara/prefer-negated-in",
  ]);
  expect(status).toBe(1);
});

test("Prettier places a planted compile error, and mends a planted layout", () => {
  const project = example(
    ["booking.ts", "{ ...booking, customer.contact.phone: ", "{...booking,customer . contact .phone :"],
    ["main.ts", "#[...booking", "#[, ...booking"],
  );
  const { stderr, status } = project.run("prettier", "--write", "src");
  expect(stderr).toMatch(/src\/main\.ts: SyntaxError: \[demerara\/tuple-hole\] .* \(16:19\)/);
  expect(status).toBe(2);
  expect(project.read("src/booking.ts")).toBe(example().read("src/booking.ts"));
});
