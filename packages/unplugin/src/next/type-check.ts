import { describeError } from "@demerara/syntax";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { NextConfig } from "./config.js";

/** Puts `demerara check` in the place of Next's type step, which is plain `tsc` and cannot read the syntax. */
export function withTypeCheck(config: NextConfig): NextConfig {
  const { typescript, compiler } = config;
  if (typescript?.ignoreBuildErrors) return config;
  return {
    ...config,
    typescript: { ...typescript, ignoreBuildErrors: true },
    compiler: {
      ...compiler,
      async runAfterProductionCompile(build) {
        await compiler?.runAfterProductionCompile?.(build);
        checkTypes(build.projectDir, typescript?.tsconfigPath ?? "tsconfig.json");
      },
    },
  };
}

function checkTypes(project: string, tsconfig: string): void {
  const succeeds = (...args: string[]): boolean =>
    spawnSync(process.execPath, args, { cwd: project, stdio: "inherit" }).status === 0;

  // Next writes next-env.d.ts, and a first tsconfig.json, only in the step that follows this one.
  const next = createRequire(join(project, "package.json")).resolve("next/dist/bin/next");
  if (!succeeds(next, "typegen")) throw failure();
  if (!existsSync(resolve(project, tsconfig))) return;
  console.log("  Checking types with Demerara, in place of Next's own step ...");
  if (!succeeds(require.resolve("./check-command.js"), "--project", tsconfig)) throw failure();
}

function failure(): Error {
  const error = new Error(describeError("types-failed"));
  return Object.assign(error, { stack: error.message });
}
