import { ejectText } from "@demerara/eject";
import { dialectOf, featuresOf, type Options, type Tab } from "../project.js";
import type { EjectedScript } from "./compilation.js";

/** There is no type checker here to tell each container's kind, so this is the command with `--assume-plain`. */
export function eject({ name, text }: Tab, options: Options): EjectedScript {
  const { typescript, jsx } = dialectOf(name, options);
  const language = `${typescript ? "ts" : "js"}${jsx ? "x" : ""}` as const;
  try {
    const ejected = ejectText(text, {
      filename: `/${name}`,
      language,
      assumePlain: true,
      options: featuresOf(options),
    });
    const notes = ejected.notes.map(({ line, message }) => `Line ${line}: ${message}`);
    if (ejected.functions.length > 0) notes.push("The command writes the file update-in into your project.");
    return { code: ejected.code, notes };
  } catch (error) {
    // The script has compiled, and must still run.
    return { code: "", notes: [`This file cannot be ejected: ${(error as Error).message}`] };
  }
}
