import type { ESTree, Plugin, Rolldown } from "vite" with { "resolution-mode": "import" };
import { NAME } from "../entry.js";
import { sourceFile } from "../rollup/ids.js";

/** As Rolldown and as Rollup, which Vite 7 has, are told of JSX. */
const JSX = { lang: "jsx", jsx: true } as const;

/** Vite drops the attributes of `import` declarations. These plugins put them back on those that stay external. */
export function externalAttributesPlugins(): Plugin[] {
  /** The `with` clause of each external module. */
  const clauses = new Map<string, string>();

  function restore(context: Rolldown.PluginContext, code: string): { code: string; map: null } | null {
    if (![...clauses.keys()].some((id) => code.includes(id))) return null;
    for (const { source, attributes } of importsOf(context, code).reverse()) {
      const clause = attributes.length === 0 && clauses.get(source.value);
      if (clause) code = code.slice(0, source.end) + clause + code.slice(source.end);
    }
    // Generated code has each import on a line of its own, so no mapped position has moved.
    return { code, map: null };
  }

  return [
    {
      name: `${NAME}:note-attributes`,
      enforce: "post",
      transform: {
        filter: { code: /["']\s*with\s*\{/ },
        async handler(code, id) {
          if (!sourceFile(id)) return;
          for (const { source, attributes } of importsOf(this, code)) {
            if (attributes.length === 0) continue;
            const found = await this.resolve(source.value, id);
            if (found && !found.external) continue;
            const list = attributes.map(({ start, end }) => code.slice(start, end));
            clauses.set(found?.id ?? source.value, ` with { ${list.join(", ")} }`);
          }
        },
      },
    },
    {
      name: `${NAME}:serve-attributes`,
      apply: "serve",
      transform: {
        order: "post",
        handler(code, id) {
          return sourceFile(id) ? restore(this, code) : null;
        },
      },
    },
    {
      name: `${NAME}:build-attributes`,
      renderChunk(code) {
        return restore(this, code);
      },
    },
  ];
}

function importsOf(context: Rolldown.PluginContext, code: string): ESTree.ImportDeclaration[] {
  return context.parse(code, JSX).body.filter((node) => node.type === "ImportDeclaration");
}
