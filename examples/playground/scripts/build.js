// Builds the static files, into dist/ or the folder that is given.
import path from "node:path";
import { bundle, DIST } from "./bundle.js";

const outdir = path.resolve(process.argv[2] ?? DIST);
await bundle(outdir);
console.log(`The playground is in ${outdir}`);
