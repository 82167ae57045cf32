import { spawnSync } from "node:child_process";
import path from "node:path";
import type { Installation } from "../../typescript.js";
import type { Compiler } from "../compiler.js";
import { loadNative, type Native, type NativeConfig, type Type } from "./api.js";
import { build } from "./build.js";
import { type CommandLine, readCommandLine, readConfig, withFlags } from "./command-line.js";
import { compile } from "./compile.js";
import { Printer } from "./printer.js";
import { type Session, type SessionOptions, withSession } from "./session.js";
import { watch } from "./watch.js";

/** TypeScript 7. Its `tsc` reads only the disk, so this does the work of `tsc` through the API. */
export async function nativeCompiler(installation: Installation): Promise<Compiler> {
  const native = await loadNative(installation);
  return {
    run: (args) => run(native, args),
    readConfig: (configFileName, json) =>
      withSession(native, {}, ({ api }) =>
        json ? api.parseJsonConfigFileContent(json, { configFileName }) : readConfig(api, configFileName),
      ),
    compile: (config) =>
      withSession(native, {}, (session) =>
        checkProject(session, config as NativeConfig, new Printer(native, config.options)),
      ),
    literalsAt: (config, places) =>
      withSession(native, { mode: "describe" }, async (session) => {
        const { checker } = (await session.load(config as NativeConfig)).program.getProject();
        return Promise.all(
          places.map(async ({ file, offset }) => literalsOf(await checker.getTypeAtPosition(file, offset))),
        );
      }),
  };
}

async function literalsOf(type: Type | undefined): Promise<string[]> {
  const members = (await type?.getTypes?.()) ?? [type];
  return members.map((one) => (typeof one?.value === "string" ? one.value : "unknown"));
}

async function run(native: Native, args: string[]): Promise<number> {
  const { line, status } = await withSession(native, {}, async (session) => {
    const line = await readCommandLine(session.api, args);
    // One check of one project needs no other process.
    const isPlain = line && !line.build && !line.given.options.watch;
    return { line, status: isPlain ? await checkLine(session, line) : undefined };
  });
  if (status !== undefined) return status;
  if (!line) {
    const tsc = path.join(native.installation.folder, "bin/tsc");
    return spawnSync(process.execPath, [tsc, ...args], { stdio: "inherit" }).status ?? 1;
  }
  if (!line.given.options.watch) return runOnce(native, line, {});
  return watch((observer, isFirst) => {
    const message = isFirst
      ? "Starting compilation in watch mode..."
      : "File change detected. Starting incremental compilation...";
    return runOnce(native, line, { observer }, message);
  });
}

/** With a `watchMessage`, it is one turn of a watch. */
function runOnce(native: Native, line: CommandLine, options: SessionOptions, watchMessage?: string): Promise<number> {
  const { build: flags, given } = line;
  if (!flags) return withSession(native, options, (session) => checkLine(session, line, watchMessage));
  return printing(native, given, watchMessage, (printer) => build(native, line, flags, printer, options));
}

async function checkLine(session: Session, { given, configs }: CommandLine, watchMessage?: string): Promise<number> {
  const config = configs[0] ? await withFlags(session.api, configs[0], given) : given;
  return printing(session.native, config, watchMessage, (printer) => checkProject(session, config, printer));
}

async function printing(
  native: Native,
  { options }: NativeConfig,
  watchMessage: string | undefined,
  task: (printer: Printer) => Promise<number>,
): Promise<number> {
  const printer = new Printer(native, options);
  if (watchMessage) printer.watchStart(watchMessage);
  const status = await task(printer);
  if (watchMessage) printer.watchSummary();
  else printer.summary();
  return status;
}

async function checkProject(session: Session, config: NativeConfig, printer: Printer): Promise<number> {
  const compiled = await compile(session, config);
  printer.project(compiled, config.options);
  return compiled.status;
}
