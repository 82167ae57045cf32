// Babel calls Node's `assert` as a function, and uses nothing else of it.
export = function assert(condition: unknown, message = "An assertion in Babel failed."): void {
  if (!condition) throw new Error(message);
};
