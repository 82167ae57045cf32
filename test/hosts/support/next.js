const { programProject } = require("./program.js");
const { stackProject } = require("./stack.js");

const BUNDLERS = ["--turbopack", "--webpack"];

/** Without this setting, Next asks the network for upgrades and advisories. */
const OFFLINE = "experimental: { agentUpgrade: false }";

/** The program that uses every construct, in a server component, beside a client component and a proxy. */
const nextProject = () =>
  programProject(
    {
      "next.config.js": `import withDemerara from "@demerara/unplugin/next";
        export default withDemerara(async () => ({ ${OFFLINE}, typescript: { ignoreBuildErrors: true } }), "./demerara.config.js");`,
      "demerara.config.js": 'export default { types: { csv: (source) => source.split(",") } };',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "proxy.js": 'export { proxy } from "./src/gate.js"; export const config = { matcher: "/admin" };',
      "src/gate.js": "export const proxy = () => Response.json(#{ gate.closed: true });",
      "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
      "app/page.js": `import { Counter } from "../src/Counter.js";
        import { more } from "../src/more";
        import { report } from "../src/report.js";
        const encode = (value) => encodeURIComponent(JSON.stringify(value));
        export default async () => <><p id="server">{encode(await report())}</p><p id="more">{encode(await more("en"))}</p><Counter /></>;`,
      "app/order/page.js": `import { order } from "../../src/actions.js";
        import motto from "../../src/data/motto.json" with { type: "json" };
        export const maxDuration = 5;
        export default async () => <form action={order}>{\`\${motto} \${Tuple.of(1) === (await order())}\`}</form>;`,
      "src/actions.js": '"use server";\nexport async function order() { return { ...{ a: {} }, a.b: #[1] }.a.b; }',
      "src/more.ts": `import cells from "@/table.csv" with { type: "csv" };
        const key: string | undefined = "a";
        const words = (name: string) => import(\`./words/\${name}.txt\`, { with: { type: "text" } });
        export const more = async (name: string) => [key !in {}, key! in {}, cells, (await words(name)).default];`,
      "src/table.csv": "a,b",
      "src/words/en.txt": "tea",
      "src/Counter.js": `"use client";
        import { useEffect, useState } from "react";
        import motto from "./data/motto.json" with <type: "json">;
        export function Counter() {
          const [state, setState] = useState(#{ clicks.count: 0 });
          useEffect(() => void (globalThis.isHydrated = true));
          return <button onClick={() => setState(#{ ...state, clicks.count += 1 })}>{\`\${motto} \${state.clicks.count}\`}</button>;
        }`,
    },
    stackProject,
  );

/** What the page's HTML holds. */
function resultsIn(html) {
  const decoded = (id) => JSON.parse(decodeURIComponent(new RegExp(`<p id="${id}">(.*?)</p>`).exec(html)[1]));
  return { server: decoded("server"), more: decoded("more"), client: /<button>(.*?)<\/button>/.exec(html)[1] };
}

module.exports = { BUNDLERS, OFFLINE, nextProject, resultsIn };
