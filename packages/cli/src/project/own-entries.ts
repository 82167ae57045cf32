// A Babel config with no preset or plugin in it but Demerara's, for when Babel cannot load the others.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { TransformCaller } from "@babel/core";
import { ownRequire } from "../own-package.js";
import type { Babel } from "./babel.js";

type Config = Record<string, unknown>;

const OWN_NAME = /^(module:)?@?demerara(\/|$)|demerara[\\/](dist[\\/])?babel-p/;

/** By the value, as a config may give a name, a short name, a path or the function itself, from any install. */
export function isDemerara(value: unknown): boolean {
  return typeof value === "function" && (value.name === "demerara" || "optionNames" in value);
}

/** The config as options for Babel, which is left to apply `env` and `overrides`. */
export function readOwnEntries(file: string, babel: Babel, caller: TransformCaller): Config {
  return withOwnEntries(readConfig(file, babel, caller));
}

function readConfig(file: string, babel: Babel, caller: TransformCaller): Config {
  if (!/\.[cm]?[jt]s$/.test(file)) {
    const json = (ownRequire("json5") as typeof import("json5")).parse(fs.readFileSync(file, "utf8"));
    return path.basename(file) === "package.json" ? json.babel : { ...json, $schema: undefined };
  }
  const exported = createRequire(file)(file);
  const config = exported.default ?? exported;
  return typeof config === "function" ? config(configApi(babel, caller)) : config;
}

/** What Babel hands to a config that is a function. */
function configApi(babel: Babel, caller: TransformCaller): object {
  const env = process.env.BABEL_ENV || process.env.NODE_ENV || "development";
  const ignore = () => {};
  const call = (read: () => unknown) => read();
  return {
    version: babel.version,
    assertVersion: ignore,
    async: () => false,
    cache: Object.assign(() => {}, { forever: ignore, never: ignore, using: call, invalidate: call }),
    caller: (read: (caller: TransformCaller) => unknown) => read(caller),
    env(test?: string | string[] | ((env: string) => unknown)) {
      if (test === undefined) return env;
      return typeof test === "function" ? test(env) : [test].flat().includes(env);
    },
  };
}

function withOwnEntries({ presets, plugins, env, overrides, ...rest }: Config): Config {
  const kept = Object.entries(rest).filter(([key]) => ["extends", "test", "include", "exclude"].includes(key));
  const entries = [presets ?? [], plugins ?? []].flat().flatMap(ownEntry);
  const envs = env && Object.entries(env).map(([name, config]) => [name, withOwnEntries(config ?? {})]);
  return {
    ...Object.fromEntries(kept),
    presets: entries,
    ...(Array.isArray(envs) && { env: Object.fromEntries(envs) }),
    ...(Array.isArray(overrides) && { overrides: overrides.map(withOwnEntries) }),
  };
}

/** Only the options matter, so Demerara need not be installed under that name either. */
function ownEntry(entry: unknown): unknown[] {
  const [given, options] = [entry].flat();
  const target = (given as { default?: unknown } | null)?.default ?? given;
  const isOwn = typeof target === "string" ? OWN_NAME.test(target) : isDemerara(target);
  return isOwn ? [[demerara, options ?? {}, typeof target === "string" ? target : String(target)]] : [];
}

function demerara(): object {
  return {};
}
