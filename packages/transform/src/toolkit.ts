// What the lowerings would get from Babel, without its pipeline. Most files need neither templates nor scope.
/* eslint-disable @typescript-eslint/no-require-imports */
import type { NodePath, TransformCaller } from "@babel/core";
import * as stockTypes from "@babel/types";
import { type BabelApi, type SourceFile, withLenientBuilders } from "@demerara/lowering";

export const types = withLenientBuilders(stockTypes);

export function template(): BabelApi["template"] {
  return (require("@babel/template") as { default: BabelApi["template"] }).default;
}

/** A plugin's `api`, for one file. `dependencies` gets the files, or lists of files, that the plugins name. */
export function apiFor(caller: TransformCaller | undefined, dependencies: unknown[]): BabelApi {
  const evaluate = <Value>(read: () => Value): Value => read();
  const api = {
    types,
    get template() {
      return template();
    },
    caller: <Value>(read: (caller: TransformCaller | undefined) => Value): Value => read(caller),
    cache: { using: evaluate, invalidate: evaluate },
    addExternalDependency: (file: string): unknown => dependencies.push(file),
  };
  return api as unknown as BabelApi;
}

/** Gives the `crawl` of a tree, whose path is made when it is first asked for. */
export function crawlerOf(ast: stockTypes.File, source: string, frame: SourceFile["frame"]): SourceFile["crawl"] {
  let path: NodePath<stockTypes.Program> | undefined;
  return (isStale) => {
    if (path && isStale) path.scope.crawl();
    if (path) return path;
    const { NodePath } = require("@babel/traverse") as typeof import("@babel/traverse");
    const hub = { getCode: () => source, getScope: () => path?.scope, buildError: frame };
    const place = { hub, parentPath: null, parent: ast, container: ast, key: "program" };
    return (path = NodePath.get(place as never).setContext() as unknown as NodePath<stockTypes.Program>);
  };
}
