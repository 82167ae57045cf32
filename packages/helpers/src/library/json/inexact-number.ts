const NUMBER = /^-?(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

/** Whether `source` is a JSON number whose decimal value changes when it is read as a double and written again. */
export function isInexactNumber(source: string): boolean {
  return NUMBER.test(source) && magnitudeOf(source) !== magnitudeOf(String(Number(source)));
}

/** One spelling for each decimal magnitude: its significant digits, and the place of the first. Infinity has none. */
function magnitudeOf(source: string): string | undefined {
  const [, whole, fraction = "", exponent = "0"] = NUMBER.exec(source) ?? [];
  if (whole === undefined) return undefined;
  const digits = /[1-9](?:\d*[1-9])?/.exec(whole + fraction);
  return digits ? `0.${digits[0]}e${Number(exponent) + whole.length - digits.index}` : "0";
}
