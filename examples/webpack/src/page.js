import { parse, SIZE, step } from "./life.js";
import sheet from "./page.css" with <type: "css">;
import patterns from "./patterns.json" with <type: "json">;

const [select, button, status, board] = ["select", "button", "p", "pre"].map((tag) => document.querySelector(tag));
const AXIS = [...Array(SIZE).keys()];
let history;

function show(worlds) {
  history = worlds;
  const world = history.at(-1);
  const generation = history.length - 1;
  const first = history.indexOf(world);
  status.textContent = `Generation ${generation}` + (first < generation ? `, the same as generation ${first}` : "");
  board.textContent = AXIS.map((y) => AXIS.map((x) => (world.includes(#[x, y]) ? "#" : "·")).join(" ")).join("\n");
}

const restart = () => show([parse(patterns[select.value])]);

document.adoptedStyleSheets = [sheet];
select.append(...Object.keys(patterns).map((name) => new Option(name)));
select.addEventListener("change", restart);
button.addEventListener("click", () => show([...history, step(history.at(-1))]));
restart();
