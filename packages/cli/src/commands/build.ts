import path from "node:path";
import { parseArgs } from "node:util";
import { Builder } from "../build/builder.js";
import type { Layout } from "../build/layout.js";
import { report } from "../build/report.js";
import { watch } from "../build/watch.js";
import { realPath, statOf } from "../file-system.js";
import { UsageError } from "../usage.js";

const OPTIONS = {
  "out-dir": { type: "string", short: "d" },
  watch: { type: "boolean", short: "w" },
  "source-maps": { type: "boolean", short: "s" },
  declaration: { type: "boolean" },
} as const;

export async function build(args: string[]): Promise<number> {
  const { values, positionals } = parse(args);
  const { "source-maps": sourceMaps = false, declaration = false } = values;
  const builder = new Builder(readLayout(positionals, values["out-dir"]), { sourceMaps, declaration });
  stopBetweenFiles();
  if (values.watch) return watch(builder);
  const outcome = await builder.build();
  report(outcome, builder.layout);
  return outcome.errors.length > 0 || outcome.hasTypeErrors ? 1 : 0;
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's further sentences are on how to pass an argument that starts with a dash.
    throw new UsageError((error as Error).message.replace(/\.\s[^]*/, "."));
  }
}

function readLayout([name, ...others]: string[], outName: string | undefined): Layout {
  if (name === undefined || others.length > 0) throw new UsageError("Give one folder to build.");
  if (!outName) throw new UsageError("Give the folder for the output, with `--out-dir DIR`.");
  const stats = statOf(name);
  if (!stats) throw new UsageError(`There is no folder or file \`${name}\`.`);
  if (statOf(outName)?.isDirectory() === false) throw new UsageError(`\`${outName}\` is a file, not a folder.`);

  const source = realPath(path.resolve(name));
  const outDir = realPath(path.resolve(outName));
  if (outDir === source) {
    throw new UsageError(`\`${outName}\` is the source folder itself: the output would overwrite the sources.`);
  }
  return { source, root: stats.isDirectory() ? source : path.dirname(source), outDir };
}

/** A signal that has a listener waits for the event loop, so it cannot leave a temporary file behind. */
function stopBetweenFiles(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => process.kill(process.pid, signal));
  }
}
