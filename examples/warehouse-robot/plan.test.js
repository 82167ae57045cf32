import assert from "node:assert/strict";
import { test } from "node:test";
import floors from "./floors.json" with { type: "json" };
import { drawFloor, readFloor } from "./floor.js";
import { move, plan } from "./plan.js";

test("a step there and back gives the very same state", () => {
  const floor = readFloor(floors.aisle);
  assert.equal(move(floor, move(floor, floor.start, "down"), "up"), floor.start);
});

test("a push moves one crate and leaves the old state alone", () => {
  const floor = readFloor(["@$ $"]);
  assert.equal(move(floor, floor.start, "right"), #{
    robot: #[1, 0],
    crates: #[
      #[2, 0],
      #[3, 0],
    ],
  });
  assert.equal(floor.start.crates, #[
    #[1, 0],
    #[3, 0],
  ]);
});

test("two crates in a row do not move", () => {
  const floor = readFloor(["@$$ "]);
  assert.equal(move(floor, floor.start, "right"), undefined);
});

test("the plan is the shortest", () => {
  const floor = readFloor(floors.dock);
  const { moves, end } = plan(floor);
  assert.equal(moves, #["right", "right", "right"]);
  assert.equal(drawFloor(floor, end)[1], "#   @*#");
});

test("a crate in a corner has no plan", () => {
  assert.equal(plan(readFloor(floors.corner)), undefined);
});
