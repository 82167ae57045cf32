import fs from "node:fs";
import { type Diagnostic, ERROR, type Native, type NativeConfig } from "./api.js";
import { type BuildFlags, type CommandLine, configOf, withFlags } from "./command-line.js";
import { compile } from "./compile.js";
import { type Printer, relative } from "./printer.js";
import { type SessionOptions, withSession } from "./session.js";

const OUTPUTS_SKIPPED = 1;
const CYCLE = 4;

/** A config that does not exist has none. Each project comes after those that it refers to. */
type Projects = Map<string, NativeConfig | undefined>;

/** `tsc --build`: each project in turn, as each reads the declarations of those before. */
export async function build(
  native: Native,
  line: CommandLine,
  flags: BuildFlags,
  printer: Printer,
  options: SessionOptions,
): Promise<number> {
  const { projects, cycle } = await withSession(native, options, ({ api }) =>
    ordered(line.configs, async (file) => (fs.existsSync(file) ? withFlags(api, file, line.given) : undefined)),
  );
  const note = (message: string) => flags.verbose && printer.status(message);
  note(`Projects in this build: ${[...projects.keys()].map((file) => `\r\n    * ${relative(file)}`).join("")}`);
  if (cycle) {
    printer.diagnostics([
      error(6202, `Project references may not form a circular graph. Cycle detected: ${cycle.join("\n")}`),
    ]);
    return CYCLE;
  }

  const statuses = new Map<string, number>();
  const buildOne = async (file: string, config: NativeConfig | undefined): Promise<number> => {
    if (!config) {
      printer.diagnostics([error(6053, `File '${file}' not found.`)]);
      return OUTPUTS_SKIPPED;
    }
    const failed = flags.stopBuildOnErrors && referencesOf(config).find((other) => statuses.get(other));
    if (failed) {
      note(`Skipping build of project '${relative(file)}' because its dependency '${relative(failed)}' has errors`);
      return OUTPUTS_SKIPPED;
    }
    // A solution only lists other projects.
    if (config.fileNames.length === 0 && config.projectReferences && config.errors.length === 0) return 0;
    if (flags.dry) {
      printer.status(`A non-dry build would build project '${file}'`);
      return 0;
    }
    const compiled = await withSession(native, options, (session) => compile(session, config, flags.force));
    note(compiled.isReused ? `Project '${relative(file)}' is up to date` : `Building project '${relative(file)}'...`);
    printer.project(compiled, config.options);
    return compiled.status;
  };
  for (const [file, config] of projects) statuses.set(file, await buildOne(file, config));
  return Math.max(...statuses.values());
}

async function ordered(
  roots: string[],
  read: (file: string) => Promise<NativeConfig | undefined>,
): Promise<{ projects: Projects; cycle?: string[] }> {
  const projects: Projects = new Map();
  let cycle: string[] | undefined;
  const visit = async (file: string, trail: string[]): Promise<void> => {
    if (projects.has(file)) return;
    if (trail.includes(file)) return void (cycle ??= trail);
    const config = await read(file);
    for (const other of config ? referencesOf(config) : []) await visit(other, [...trail, file]);
    projects.set(file, config);
  };
  for (const root of roots) await visit(root, []);
  return { projects, cycle };
}

function referencesOf({ projectReferences = [] }: NativeConfig): string[] {
  return projectReferences.map(({ path }) => configOf(path));
}

function error(code: number, text: string): Diagnostic {
  return { code, text, category: ERROR, pos: -1, end: -1 };
}
