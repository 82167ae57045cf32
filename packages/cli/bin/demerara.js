#!/usr/bin/env node
// npm links a command only if its file exists, and in a checkout it links before `dist` is built.
require("../dist/main.js").main(process.argv.slice(2));
