import { isRegExp } from "node:util/types";
import type { Loader } from "./load.js";

type Callback = (error?: Error | null, result?: unknown) => void;

/** Whether the option `externals`, in any of its forms, takes a request. Rspack has no way to ask. */
export async function isExternal(externals: unknown, request: string, loader: Loader): Promise<boolean> {
  if (!externals) return false;
  if (typeof externals === "string") return externals === request;
  if (isRegExp(externals)) return externals.test(request);
  if (Array.isArray(externals)) {
    return (await Promise.all(externals.map((one) => isExternal(one, request, loader)))).includes(true);
  }
  if (typeof externals !== "function") return Object.entries(externals).some(([name, to]) => name === request && to);

  const { context, resourcePath: issuer } = loader;
  const getResolve = loader.getResolve.bind(loader);
  const data = { context, request, dependencyType: "esm", contextInfo: { issuer }, getResolve };
  const result = await new Promise((resolve, reject) => {
    const callback: Callback = (error, found) => (error ? reject(error) : resolve(found));
    const returned: unknown = externals(data, callback);
    if (externals.length < 2 || returned instanceof Promise) resolve(returned);
  });
  return Boolean(result);
}
