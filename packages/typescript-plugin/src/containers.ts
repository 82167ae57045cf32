import fs from "node:fs";
import path from "node:path";
import type { Place } from "./command/compiler.js";
import { loadCompiler } from "./command/load-compiler.js";
import { Refusal } from "./command/refusal.js";
import { ambientFiles, defaultConfig, nearestConfig } from "./command/selection.js";
import { translate } from "./translate.js";
import { DESCRIBED } from "./translation/features.js";
import { findTypeScript } from "./typescript.js";

/**
 * `tuple` is Demerara's, and `fixed` is TypeScript's `[A, B]`. No type tells a class instance from an `object`. The
 * last three are for keys and values.
 */
export type ContainerKind =
  | ("object" | "array" | "fixed" | "tuple" | "record" | "map" | "nullish" | "unknown")
  | ("number" | "string" | "narrow");

/**
 * By offset. At a step, it is what the step is taken from; at the brace of an update or merge, what that copies; at a
 * spread, what is spread. What follows `?.` is taken only from a container that is there, so it is never `nullish`.
 * At the key of a step in brackets it is `number` or `string`, and at a value it is `narrow` if the value fits its slot
 * only while its literals are not widened. A key or value starts at its outermost parenthesis.
 */
export type Containers = Map<number, ContainerKind[]>;

/** Without these, the types would hide what may be missing, or a file would have none. */
const OPTIONS = { strictNullChecks: true, allowJs: true, noCheck: false };

/**
 * Asks the project's TypeScript what each step of each path in `files` is taken from. A file or a step is left out if
 * nothing is known of it, as when no TypeScript is installed.
 */
export async function describeContainers(files: string[]): Promise<Map<string, Containers>> {
  const projects = new Map<string | undefined, Question[]>();
  for (const file of files) {
    const config = nearestConfig(path.dirname(file));
    if (!projects.has(config)) projects.set(config, []);
    projects.get(config)!.push(...questionsOf(file));
  }

  const described = new Map<string, Containers>();
  for (const [config, questions] of projects) {
    for (const [index, kinds] of (await ask(config, questions)).entries()) {
      const { file, step } = questions[index]!;
      if (!described.has(file)) described.set(file, new Map());
      described.get(file)!.set(step, kinds.length > 0 ? (kinds.sort() as ContainerKind[]) : ["unknown"]);
    }
  }
  return described;
}

type Question = Place & { step: number };

function questionsOf(file: string): Question[] {
  const text = fs.readFileSync(file, "utf8");
  // TypeScript reads a file without its byte order mark.
  const source = text.replace(/^\uFEFF/, "");
  const marks = translate(file, source, "describe")?.mappings.filter(({ data }) => data === DESCRIBED) ?? [];
  return marks.map(({ sourceOffsets, generatedOffsets }) => ({
    file,
    offset: generatedOffsets[0]!,
    step: sourceOffsets[0]! + text.length - source.length,
  }));
}

async function ask(configFile: string | undefined, questions: Question[]): Promise<string[][]> {
  if (questions.length === 0) return [];
  const folder = path.dirname(configFile ?? questions[0]!.file);
  const installation = findTypeScript(folder);
  try {
    const compiler = await loadCompiler(installation);
    const config = await (configFile
      ? compiler.readConfig(configFile)
      : defaultConfig(compiler, installation!, folder));
    const fileNames = [...new Set(questions.map(({ file }) => file)), ...ambientFiles(config)];
    return await compiler.literalsAt({ ...config, fileNames, options: { ...config.options, ...OPTIONS } }, questions);
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}
