const SERIES = { Demerara: "#b4690e", '`"size"`': "#e0b470", Mutative: "#7d8fa3", Immer: "#44546a" };
const TICKS = [0.5, 1, 2, 5, 10, 20, 50, 100];
const [LEFT, WIDTH, TOP, ROW] = [200, 520, 62, 24];

const xOf = (ratio) => Math.round(LEFT + (WIDTH * Math.log(ratio / TICKS[0])) / Math.log(TICKS.at(-1) / TICKS[0]));
const text = (x, y, anchor, content) => {
  const escaped = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped}</text>`;
};

/** An SVG with a row of dots for each of `bars`, which is `{ name, ratios }`: the contenders' times ÷ that by hand. */
export function drawChart(title, bars) {
  const bottom = TOP + ROW * bars.length;
  const dot = (x, y, color) => `<circle cx="${x}" cy="${y}" r="6" fill="${color}"/>`;
  const legend = Object.entries(SERIES).flatMap(([name, color], index) => [
    dot(LEFT + 6 + index * 110, 42, color),
    text(LEFT + 18 + index * 110, 46, "start", name),
  ]);
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? "#222" : "#ddd"}"/>`,
    text(xOf(tick), bottom + 18, "middle", tick === 1 ? "by hand" : `${tick}×`),
  ]);
  const rows = bars.flatMap(({ name, ratios }, index) => {
    const y = TOP + ROW * (index + 0.5);
    const place = (ratio) => xOf(Math.min(TICKS.at(-1), Math.max(TICKS[0], ratio)));
    return [
      text(LEFT - 12, y + 4, "end", name),
      ...Object.entries(SERIES).map(([series, color]) => dot(place(ratios[series]), y, color)),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + WIDTH + 30} ${bottom + 30}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(LEFT, 20, "start", title),
    ...legend,
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
