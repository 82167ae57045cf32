const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

const SOURCE = `
class Failure {
  reason?: string;
  code = 1;
}

export function size(error: Failure | { reason: string }): number {
  if (error !instanceof Failure) return error.reason!.length;
  return error.reason!.length;
}

type Table = Record<string, { text: string } | undefined>;
export const edit = (table: Table, id: string, text?: string): Table => ({ ...table, [id].text: text! });

const point = #{ x: 1, pair: #[2, 3] };
export const sum = point.x + point.pair.length;
export const list = #[sum]; Promise.resolve(list);
type Mode = "on" | "off";
export const start = #{ mode: "on" as Mode, modes: #["on" as Mode], size: null as number | null };
`;

// The command, as on a CI server: there typescript-eslint would rather read files from disk.
test.each(["projectService", "project"])("rules that ask the checker get the right types, with %s", (option) => {
  const project = createProject({
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "lib": ["es2022"], "types": [] } }',
    "a.ts": SOURCE,
    "maker.ts":
      "export const make = (x: number) => #{ at.x: x, size: #[x] };\nexport const save = () => #[1] && fetchAll();\ndeclare function fetchAll(): Promise<void>;\n",
    "updates.ts": `${fs.readFileSync(path.join(__dirname, "fixtures/updates.ts"), "utf8")}
export const wrong = (state: State, data: unknown) => state.{ todos as todos: todos!, rooms.a.size += (data as any).size };`,
    "standard.ts": 'import { make, save } from "./maker";\nexport const size = make(1).size.length;\nsave();\n',
    "eslint.config.mjs": `
      import demerara from "@demerara/eslint-plugin";
      import typescript from "typescript-eslint";
      export default [
        demerara.configs.recommended,
        ...typescript.configs.recommendedTypeChecked,
        { languageOptions: { parserOptions: { ${option}: true } } },
      ];`,
  });
  const eslint = path.join(root, "node_modules/eslint/bin/eslint.js");
  const { stdout } = project.node([eslint, "--format=json", "a.ts", "standard.ts", "updates.ts"], {
    env: { CI: "true" },
  });
  const messages = JSON.parse(stdout).flatMap((file) => file.messages);
  expect(messages.map(({ ruleId, line, column }) => `${line}:${column} ${ruleId}`)).toEqual([
    "8:41 @typescript-eslint/no-unnecessary-type-assertion",
    "17:29 @typescript-eslint/no-floating-promises",
    "3:1 @typescript-eslint/no-floating-promises",
    "28:79 @typescript-eslint/no-unnecessary-type-assertion",
    "28:112 @typescript-eslint/no-explicit-any",
    "28:117 @typescript-eslint/no-unsafe-member-access",
  ]);
});
