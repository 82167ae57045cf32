const fc = require("fast-check");
const { programs } = require("../../syntax/test/support/programs.js");
const { format, formatStock, meaningOf } = require("./format.js");

const numRuns = process.env.DEMERARA_LONG ? 3000 : 80;

/** Whether Prettier alone keeps the meaning of a standard program, and is idempotent on it. */
async function isSound(twin, filepath) {
  try {
    const formatted = await formatStock(twin, { filepath });
    expect(meaningOf(formatted, filepath)).toEqual(meaningOf(twin, filepath));
    return (await formatStock(formatted, { filepath })) === formatted;
  } catch {
    return false;
  }
}

test.each(["jsx", "ts"])("keeps the meaning of generated %s programs", async (dialect) => {
  const filepath = `input.${dialect}`;
  const property = fc.asyncProperty(programs(dialect), async ({ source, twin }) => {
    fc.pre(await isSound(twin, filepath));
    const formatted = await format(source, { filepath });
    expect(meaningOf(formatted, filepath)).toEqual(meaningOf(source, filepath));
  });
  await fc.assert(property, { seed: 2026, numRuns, includeErrorInReport: true });
});
