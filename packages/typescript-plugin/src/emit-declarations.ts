import path from "node:path";
import { loadCompiler } from "./command/load-compiler.js";
import { exitCodeOf } from "./command/refusal.js";
import { ambientFiles, defaultConfig, includedIn, nearestConfig } from "./command/selection.js";
import { isTranslatable } from "./translate.js";
import { findTypeScript } from "./typescript.js";

export interface DeclarationRequest {
  /** The sources, by absolute paths. Those that the config leaves out get no declarations, unless it leaves out all. */
  files: string[];
  rootDir: string;
  outDir: string;
  /** A `tsconfig.json`. The default is the nearest above `rootDir`. */
  project?: string;
}

/** Whatever the config says of its output, the declarations go beside the compiled files. */
const OUTPUT = {
  declaration: true,
  declarationMap: true,
  emitDeclarationOnly: true,
  noEmit: false,
  composite: false,
  incremental: false,
  declarationDir: undefined,
  outFile: undefined,
  tsBuildInfoFile: undefined,
};

/** `demerara build --declaration`: writes `.d.ts` files and their maps, prints any errors, and gives the exit code. */
export function emitDeclarations({ files, rootDir, outDir, project }: DeclarationRequest): Promise<number> {
  return exitCodeOf("build", async () => {
    const installation = findTypeScript(rootDir, process.cwd(), __dirname);
    const compiler = await loadCompiler(installation);
    const sources = files.filter(isTranslatable);
    if (sources.length === 0) return 0;

    const configFile = project ?? nearestConfig(rootDir);
    const own = configFile ? await compiler.readConfig(path.resolve(configFile)) : undefined;
    const included = own ? includedIn(own, sources) : [];
    const config =
      own && (project || included.length > 0) ? own : await defaultConfig(compiler, installation!, rootDir);
    const ambient = ambientFiles(config).filter((file) => path.relative(outDir, file).startsWith(".."));
    return compiler.compile({
      ...config,
      fileNames: [...(included.length > 0 ? included : sources), ...ambient],
      options: { ...config.options, ...OUTPUT, rootDir, outDir },
    });
  });
}
