import type { Host } from "../source/host.js";
import { placeOf } from "../source/located-error.js";
import { lowerScript } from "../source/lower-script.js";
import type { Lowered, Script } from "../source/script.js";
import type { ScriptBlock } from "./blocks.js";
import { checkTemplate } from "./check-template.js";
import { outlineOf } from "./outline.js";
import { declaredNames, namesIn } from "./shared-scope.js";
import { type LoweredBlock, splice, within } from "./splice.js";

/** Lowers each script of a Vue or Svelte component, before the framework's compiler parses it. */
export async function lowerComponent(source: string, script: Script, host: Host): Promise<Lowered | undefined> {
  const { scripts, expressions } = outlineOf(source, script.file, host.root);
  const usedNames = new Set(namesIn(source));
  const embedded = { usedNames, declaredNames: declaredNames(source, scripts, script.file) };

  const blocks: LoweredBlock[] = [];
  for (const block of scripts) {
    const lowered = await lowerBlock(source, block, { ...script, language: block.language, embedded }, host);
    if (!lowered) continue;
    blocks.push({ ...block, lowered });
    for (const name of namesIn(lowered.code)) usedNames.add(name);
  }

  const isTyped = scripts.some(({ language }) => language.startsWith("ts"));
  checkTemplate(source, expressions, { ...script, language: isTyped ? "ts" : "js", embedded }, host);
  return blocks.length > 0 ? splice(source, script.file, blocks) : undefined;
}

async function lowerBlock(
  source: string,
  block: ScriptBlock,
  script: Script,
  host: Host,
): Promise<Lowered | undefined> {
  const text = source.slice(block.start, block.end);
  const origin = placeOf(source, block.start);
  try {
    return await lowerScript(text, script, {
      ...host,
      warn: ({ message, loc }) => host.warn({ message, loc: within(origin, loc) }),
    });
  } catch (error) {
    // Behind blanks as long as the markup before it, the script fails again, at its place in the component.
    await lowerScript(source.slice(0, block.start).replace(/./g, " ") + text, script, host);
    throw error;
  }
}
