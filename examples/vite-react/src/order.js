import menu from "./menu.json" with <type: "json">;

/** An order maps each cup to a count. Cups are records, so two that are made alike share a line. */
export const emptyOrder = { lines: new Map() };

export function changeCount(order, cup, change) {
  const count = (order.lines.get(cup) ?? 0) + change;
  return count > 0 ? { ...order, lines[cup]: count } : { ...order, delete lines[cup] };
}

export const extrasOf = (cup) => Object.keys(cup.extras);

/** In cents. */
export function totalOf({ lines }) {
  const priceOf = (cup) => extrasOf(cup).reduce((sum, name) => sum + menu.extras[name], menu.teas[cup.tea]);
  return [...lines].reduce((sum, [cup, count]) => sum + priceOf(cup) * count, 0);
}
