import fs from "node:fs";
import path from "node:path";

const PAGE = path.resolve(import.meta.dirname, "../../docs/performance.md");

/** Puts `figures` between a suite's two marks in the manual. */
export function replaceFigures(suite, figures) {
  const [opening, closing] = [`<!-- figures: ${suite} -->`, "<!-- end of figures -->"];
  const page = fs.readFileSync(PAGE, "utf8");
  const start = page.indexOf(opening);
  const end = page.indexOf(closing, start);
  if (start < 0 || end < 0) throw new Error(`${PAGE} needs the lines "${opening}" and "${closing}".`);
  fs.writeFileSync(PAGE, `${page.slice(0, start)}${opening}\n\n${figures}\n\n${page.slice(end)}`);
}
