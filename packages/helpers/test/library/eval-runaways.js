/** Scripts that must reject with a `RangeError` on every host: a name, the source, the options and the message. */
module.exports = [
  ["an endless loop", "for (;;) try { for (;;); } catch {}", { timeout: 100 }, /timeout of 100 ms/],
  ["a pattern that backtracks", '/(a+)+b/.test("a".repeat(60))', { timeout: 100 }, /timeout/],
  ["endless jobs", "(function again() { Promise.resolve().then(again); })()", { timeout: 100 }, /timeout/],
  ["a getter that never ends", "({ get a() { for (;;); } })", { timeout: 100 }, /timeout/],
  [
    "many small objects",
    "let list; for (;;) try { list = { list }; } catch {}",
    { timeout: 1e5, memory: 2e6 },
    /memory/,
  ],
  ["large buffers", "for (const all = []; ; ) all.push(new ArrayBuffer(1e7));", { timeout: 1e5 }, /memory/],
  ["deep recursion", "(function down() { down(); })()", { timeout: 1e5 }, /stack/],
  ["deep recursion in the engine", 'JSON.parse("[".repeat(1e6))', { timeout: 1e5 }, /stack/],
];
