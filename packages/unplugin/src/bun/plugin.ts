import type { Options } from "@demerara/lowering";
import { isDependency } from "@demerara/syntax";
import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, isAbsolute, resolve } from "node:path";
import { COMPONENT_NAME } from "../components/outline.js";
import { refuseIfLowered } from "../components/refuse-component.js";
import { NAME } from "../entry.js";
import { languageByLoaders } from "../esbuild/loaders.js";
import { withoutQuery } from "../rollup/ids.js";
import { dataModule } from "../source/data-module.js";
import { dataSpecifier, dataTemplate, splitTypeQuery, TYPE_QUERY, typeQuery } from "../source/data-specifier.js";
import { describeWarning, type Host, type Resolution } from "../source/host.js";
import { withInlineMap } from "../source/input-source-map.js";
import { lowerScriptSync } from "../source/lower-script.js";

declare const Bun: { resolveSync(specifier: string, folder: string): string };

interface Loaded {
  contents: string;
  loader: "js" | "jsx" | "ts" | "tsx";
}

interface BuildConfig {
  readonly loader?: Readonly<Record<string, string>>;
  readonly external?: readonly string[];
  readonly packages?: string;
}

/** What the plugin uses of Bun's `PluginBuilder`. */
export interface Builder {
  /** Only `Bun.build` has one. */
  readonly config?: BuildConfig;
  onResolve(
    which: { filter: RegExp },
    handler: (request: { path: string; importer: string }) => { path: string; namespace: string } | undefined,
  ): unknown;
  onLoad(
    which: { filter: RegExp; namespace?: string },
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that Bun's wider type fits
    handler: (file: { path: string; loader?: string }) => any,
  ): unknown;
}

export interface BunPlugin {
  readonly name: string;
  setup(builder: Builder): void;
}

const WATCH_QUERY = "?demerara-watch";

/** The runtime cannot drop a plugin, so it gets only one, whose options a later one replaces. */
let runtime: { options: Options } | undefined;

export function bunPlugin(options: Options): BunPlugin {
  return {
    name: NAME,
    setup(builder) {
      if (builder.config) return setUp(builder, { options });
      if (runtime) runtime.options = options;
      else setUp(builder, (runtime = { options }));
    },
  };
}

function setUp(builder: Builder, current: { options: Options }): void {
  const { config } = builder;
  const root = process.cwd();
  if (config) {
    builder.onResolve({ filter: TYPE_QUERY }, ({ path, importer }) => {
      const data = splitTypeQuery(path)!;
      return { path: resolve(dirname(importer), data.path) + typeQuery(data.type), namespace: "file" };
    });
  }
  builder.onLoad({ filter: TYPE_QUERY }, ({ path }): Loaded => {
    const data = splitTypeQuery(path)!;
    watch(data.path);
    return { contents: dataModule(data.path, data.type, current.options, root), loader: "js" };
  });
  builder.onLoad({ filter: COMPONENT_NAME }, ({ path: file }) =>
    refuseIfLowered({ file, options: current.options }, root, "Bun"),
  );
  builder.onLoad({ filter: /./, namespace: "file" }, ({ path, loader }): Loaded | undefined => {
    if (path.endsWith(WATCH_QUERY)) return undefined;
    const file = existsSync(path) ? path : withoutQuery(path);
    const language = languageByLoaders(file, { ...config?.loader, ...(loader && { [extname(file)]: loader }) });
    if (!language) return undefined;
    if (!isDependency(file)) watch(file);
    const script = { file, options: current.options, language };
    const lowered = lowerScriptSync(readFileSync(file, "utf8"), script, hostOf(file, root, config));
    // To Bun, a `.js` file may hold JSX.
    return lowered && { contents: withInlineMap(lowered), loader: language === "js" ? "jsx" : language };
  });
}

function hostOf(importer: string, root: string, config: BuildConfig | undefined): Host<Resolution> {
  return {
    bundler: "bun",
    root,
    resolve(specifier) {
      if (config && isExternal(specifier, config)) return "external";
      try {
        const file = Bun.resolveSync(specifier, dirname(importer));
        return isAbsolute(file) ? { file } : "external";
      } catch {
        return "missing";
      }
    },
    specifierOf: (file, type) => dataSpecifier(importer, file, type),
    templateOf: config ? undefined : dataTemplate,
    watchFolder() {},
    watch,
    warn: (warning) => console.warn(describeWarning(importer, warning)),
  };
}

/** Bun's watcher misses a file that a plugin has loaded. It sees one that it has loaded itself, even as a mere path. */
function watch(file: string): void {
  const isWatching = process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");
  if (isWatching) import(file + WATCH_QUERY, { with: { type: "file" } }).catch(() => {});
}

function isExternal(specifier: string, { external = [], packages }: BuildConfig): boolean {
  if (packages === "external" && /^@?\w/.test(specifier)) return true;
  return external.some((pattern) => {
    const [start, end] = pattern.split("*") as [string, string?];
    if (end !== undefined) return specifier.startsWith(start) && specifier.endsWith(end);
    return specifier === pattern || specifier.startsWith(`${pattern}/`);
  });
}
