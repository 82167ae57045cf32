import { expect, test } from "vitest";
import { changeCount, emptyOrder, totalOf } from "./order.js";

const withMilk = (tea) => #{ tea, extras.milk: true };

test("cups that are made alike share a line", () => {
  const order = changeCount(changeCount(emptyOrder, withMilk("Assam"), 1), withMilk("Assam"), 1);
  expect([...order.lines]).toEqual([[withMilk("Assam"), 2]]);
  expect(totalOf(order)).toBe(640);
  expect(emptyOrder.lines.size).toBe(0);
});

test("a line goes with its last cup", () => {
  const order = changeCount(emptyOrder, withMilk("Sencha"), 1);
  expect(changeCount(order, withMilk("Sencha"), -1)).toEqual(emptyOrder);
});
