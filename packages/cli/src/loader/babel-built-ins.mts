// The modules of Node that Babel 8 imports. Node 20 fails to `require` an ES module while one of its imports is on its
// way for someone else, so these are settled before the program can ask for them.
import "node:assert";
import "node:fs";
import "node:module";
import "node:path";
import "node:process";
import "node:tty";
import "node:url";
import "node:util";
import "node:v8";
