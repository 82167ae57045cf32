import { AST_FORMAT, extendParser } from "./parser.js";
import { extendPrinter } from "./printer.js";

/** Where Prettier keeps each of its JavaScript parsers. Only the one in use is loaded. */
const STOCK_PLUGINS = {
  babel: () => import("prettier/plugins/babel"),
  "babel-flow": () => import("prettier/plugins/babel"),
  "babel-ts": () => import("prettier/plugins/babel"),
  typescript: () => import("prettier/plugins/typescript"),
  flow: () => import("prettier/plugins/flow"),
  acorn: () => import("prettier/plugins/acorn"),
  espree: () => import("prettier/plugins/acorn"),
  meriyah: () => import("prettier/plugins/meriyah"),
};

const parsers = Object.entries(STOCK_PLUGINS).map(([name, load]) => {
  const create = async () => extendParser(name, Reflect.get((await load()).parsers, name));
  return [name, create] as const;
});

/** `require("prettier")` would leave an import under way, during which Node 20 may fail to require Babel 8. */
async function createPrinter(): Promise<object> {
  const [{ util }, { printers }] = await Promise.all([import("prettier"), import("prettier/plugins/estree")]);
  return extendPrinter(printers.estree, util);
}

const plugin: object = {
  parsers: Object.fromEntries(parsers),
  printers: { [AST_FORMAT]: createPrinter },
};

export = plugin;
