import { interleave } from "js:iterator";
import floors from "./floors.json" with <type: "json">;
import legend from "./legend.txt" with { type: "text" };
import { drawFloor, FloorError, readFloor } from "./floor.js";
import { plan } from "./plan.js";

function report(name) {
  if (name !in floors) throw new FloorError(`There is no floor "${name}". Try ${Object.keys(floors).join(", ")}.`);
  const floor = readFloor(floors[name]);
  const found = plan(floor);
  if (!found) return `${name}: no moves get every crate to a bay\n`;

  const before = drawFloor(floor, floor.start).map((row) => `${row}   `);
  const after = drawFloor(floor, found.end).map((row) => `${row}\n`);
  return `${name}: ${found.moves.length} moves (${found.moves.join(" ")})\n${[...interleave(before, after)].join("")}`;
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(floors);
  console.log([legend, ...names.map(report)].join("\n"));
} catch (error) {
  if (error !instanceof FloorError) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
