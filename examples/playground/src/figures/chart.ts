import { element } from "../page/dom.js";
import type { Bar } from "../sandbox/messages.js";

const FIGURES = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** Bars on one linear scale from zero, each with its value and its ratio to the first. */
export function chartFigure(title: string, unit: string, bars: Bar[]): HTMLElement {
  const longest = Math.max(...bars.map(({ value }) => value).filter(Number.isFinite));
  const row = ({ label, value }: Bar): HTMLElement => {
    const bar = element("div", { className: "bar" });
    bar.style.width = `${(100 * value) / longest}%`;
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, label),
      element("td", { className: "track" }, bar),
      element("td", { className: "value" }, `${FIGURES.format(value)} ${unit}`),
      element("td", { className: "ratio" }, `${(value / bars[0]!.value).toFixed(1)}×`),
    );
  };
  return element(
    "figure",
    { className: "chart" },
    element("figcaption", {}, title),
    element("table", {}, ...bars.map(row)),
  );
}
