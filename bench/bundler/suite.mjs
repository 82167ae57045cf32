import path from "node:path";
import { corpusFiles } from "../../test/support/corpus.js";
import { againstTarget, showTime, summarize } from "../harness/tables.mjs";

const CONTENDER = path.join(import.meta.dirname, "contender.mjs");
const WITH_PATH = "\n;globalThis.edit = (state) => ({ ...state, view.page: 1 });\n";
const BY_HAND = "\n;globalThis.edit = (state) => ({ ...state, view: { ...state.view, page: 1 } });\n";

/** The place may matter, as a parser that does not know the path fails only when it reaches it. */
const first = (line, source) => line + source;
const last = (line, source) => source + line;
const ROWS = [
  { name: "Path on the first line", add: first },
  { name: "Path on the last line", add: last },
  { name: "The first, with source maps", add: first, sourcemap: true },
];

export const firstNodeOnly = true;

export default async function (bench) {
  // esbuild does not read Flow.
  const files = corpusFiles().filter(({ language }) => language !== "flow");
  const rows = [];
  for (const { name, add, sourcemap } of ROWS.filter(({ name }) => bench.wants(name))) {
    const listOf = (folder, line) => {
      const written = files.map(({ name, source, parserPlugins }) => {
        return { file: bench.write(`${folder}/${name}`, add(line, source)), parserPlugins };
      });
      return bench.write(`${folder}.json`, JSON.stringify(written));
    };
    const [withPath, byHand] = [listOf("with-path", WITH_PATH), listOf("by-hand", BY_HAND)];
    const contenders = {
      plugin: { file: CONTENDER, input: { work: "build", list: withPath, hasPlugin: true, sourcemap } },
      alone: { file: CONTENDER, input: { work: "build", list: byHand, sourcemap } },
      parse: { file: CONTENDER, input: { work: "parse", list: byHand } },
    };
    const { plugin, alone, parse } = await bench.compare(contenders, { warmUpMs: 3000, sampleMs: 600, rounds: 5 });
    const parses = plugin.samples.map((sample, round) => (sample - alone.samples[round]) / parse.samples[round]);
    rows.push([
      name,
      ...[plugin, alone, parse].map(showTime),
      ...againstTarget(summarize(parses).median, { atMost: 6 }),
    ]);
  }

  return [
    {
      caption:
        `A build of ${files.length} real files, each with one path added, against the same files with the spread ` +
        "written by hand. What the plugin adds is counted in the time that `@babel/parser` takes to parse them.",
      columns: ["Work", "With the plugin", "Without", "One parse", "Parses added", "Target"],
      rows,
    },
  ];
}
