// Builds the static files and serves them to this machine only: on PORT, or on the first free port from 8000.
import * as esbuild from "esbuild";
import { bundle, DIST } from "./bundle.js";

await bundle(DIST);
const server = await esbuild.context({});
const wanted = process.env.PORT ? { port: Number(process.env.PORT) } : {};
const { port } = await server.serve({ servedir: DIST, host: "127.0.0.1", ...wanted });
console.log(`The playground is at http://localhost:${port}/ (Ctrl+C stops it)`);
