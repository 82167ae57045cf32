import type { Options } from "@demerara/lowering";
import { isDependency } from "@demerara/syntax";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { lowerComponent } from "../components/lower-component.js";
import { isComponent, outlineOf } from "../components/outline.js";
import { NAME } from "../entry.js";
import { type Context, rollupHost, type Variant } from "../rollup/host.js";
import { tryRead } from "../source/read-script.js";
import { type Language, SOURCE_NAME } from "../source/script.js";

interface Files {
  fileExists(file: string): boolean;
  readFile(file: string): string | undefined;
  realpath?(file: string): string;
}

/** The settings that @vitejs/plugin-vue lets other plugins change. */
interface VueApi {
  options: {
    compiler: { parse(source: string, options?: { filename?: string }): unknown };
    script?: { fs?: Files };
  };
}

const DISK: Files = {
  fileExists: (file) => existsSync(file) && statSync(file).isFile(),
  readFile: (file) => (existsSync(file) ? readFileSync(file, "utf8") : undefined),
  realpath: (file) => realpathSync(file),
};

/** Vue's plugin also reads files from disk, past every transform. This gives it their lowered text. */
export function vuePlugin(options: Options, variant: Variant): Plugin {
  /** What each component on disk has been lowered to. */
  const lowered = new Map<string, { source: string; code: string }>();
  let api: VueApi | undefined;

  return {
    name: `${NAME}:vue`,
    enforce: "pre",

    configResolved: {
      order: "post",
      handler({ plugins }) {
        api = plugins.find(({ name }) => name === "vite:vue")?.api as VueApi | undefined;
        if (!api) return;
        const { compiler, script } = api.options;
        const files = script?.fs ?? DISK;
        function readFile(file: string): string | undefined {
          const source = files.readFile(file);
          return source && standardText(file, source, variant.root());
        }
        api.options = {
          ...api.options,
          // It compares an edited component with the one that it read, to keep the state if the script is the same.
          compiler: {
            ...compiler,
            parse(source, settings) {
              const known = lowered.get(settings?.filename ?? "");
              return compiler.parse(known?.source === source ? known.code : source, settings);
            },
          },
          // It parses the files from which `defineProps` takes its types.
          script: { ...script, fs: { ...files, readFile } },
        };
      },
    },

    transform: {
      filter: { id: /\.vue$/ },
      handler(code, file) {
        const source = this.environment.mode === "dev" && DISK.readFile(file);
        if (source) lowered.set(file, { source, code });
      },
    },

    async handleHotUpdate({ file, read, server }) {
      if (!api || !file.endsWith(".vue")) return;
      const source = await read();
      const context: Context = {
        resolve: (specifier, importer) => server.environments.client.pluginContainer.resolveId(specifier, importer),
        // The transform that follows does these.
        addWatchFile() {},
        warn() {},
      };
      const result = await lowerComponent(source, { file, options }, rollupHost(context, file, variant));
      lowered.set(file, { source, code: result?.code ?? source });
    },
  };
}

/** The text with carriers for its constructs, which is all that one needs to find a type in it. */
function standardText(file: string, source: string, root: string): string {
  const carried = (text: string, language?: Language): string =>
    tryRead(text, { file, language })?.carrier?.text ?? text;
  if (isDependency(file)) return source;
  if (!isComponent(file)) return SOURCE_NAME.test(file) ? carried(source) : source;
  return outlineOf(source, file, root).scripts.reduceRight(
    (text, { start, end, language }) =>
      text.slice(0, start) + carried(text.slice(start, end), language) + text.slice(end),
    source,
  );
}
