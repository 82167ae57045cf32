import { type PluginItem, transformSync } from "@babel/core";
import jsxPreset from "@babel/preset-react";
import typescriptPreset from "@babel/preset-typescript";
import demerara from "@demerara/babel-preset";
import type { LocatedError } from "@demerara/syntax";
import { decodedMappings, type EncodedSourceMap, TraceMap } from "@jridgewell/trace-mapping";
import { dialectOf, featuresOf, isScript, type Options, type Position, type Project, type Tab } from "../project.js";
import type { Compilation, CompiledScript, Problem } from "./compilation.js";
import { eject } from "./eject.js";
import { mountTabs } from "./tab-files.js";

export function compile({ files, options }: Project): Compilation {
  mountTabs(files);
  const compilation: Compilation = { scripts: [], problems: [] };
  for (const file of files.filter(({ name }) => isScript(name))) {
    try {
      compilation.scripts.push(compileScript(file, options));
    } catch (error) {
      compilation.problems.push(problemOf(error as Error, file.name));
    }
  }
  return compilation;
}

function compileScript({ name, text }: Tab, options: Options): CompiledScript {
  const { typescript, jsx } = dialectOf(name, options);
  const presets: PluginItem[] = [[demerara, { optimize: options.optimize, ...featuresOf(options) }]];
  if (jsx) presets.push([jsxPreset, { runtime: "automatic", importSource: "preact" }]);
  if (typescript) presets.push([typescriptPreset, { allExtensions: true, isTSX: jsx }]);
  const { code, map } = transformSync(text, {
    filename: `/${name}`,
    presets,
    sourceMaps: true,
    inputSourceMap: false as never,
    highlightCode: false,
    compact: false,
  })!;
  const mappings = [...decodedMappings(new TraceMap(map as EncodedSourceMap))];
  return { name, code: code!, mappings, ejected: eject({ name, text }, options) };
}

/** Babel's message also has the file, the position and a code frame. The editor shows those in its own way. */
function problemOf(error: Error & Partial<LocatedError>, file: string): Problem {
  const [words = "", ...frame] = error.message.replace(`/${file}: `, "").split(/^(?=>? +\d+ \|)/m);
  const { line, column } = error.loc ?? positionInFrame(frame.join(""));
  const end = error.demerara?.end;
  return {
    message: words.trim().replace(/ \(\d+:\d+\):?$/, ""),
    start: { file, line, column },
    end: end && { line: end.line, column: end.column },
  };
}

/** An error from Babel's own transforms has its position in the frame alone. */
function positionInFrame(frame: string): Position {
  const [, line = 1, indent = ""] = /^> +(\d+) \|.*\n +\| (\s*)\^/m.exec(frame) ?? [];
  return { line: Number(line), column: indent.length };
}
