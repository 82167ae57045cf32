import type { types as t } from "@babel/core";
import { type Placed, pure } from "@demerara/lowering";
import { type Content, type DataRequest, inlineArguments, readContent } from "./content.js";
import type { Context, DataFile } from "./context.js";
import { HELPERS } from "./emit.js";
import { RECHECK_ENTRY } from "./files.js";
import { quote } from "./quote.js";
import type { Recheck } from "./recheck.js";

/** Throws a `Refusal`. */
export function contentOf({ options, file }: Context, dataFile: DataFile): Content {
  return readContent(requestFor(dataFile), options.types, file.cwd);
}

/** A host would rather load data when its cache of compiled code does not know of data files. */
export function mayGoStale({ host }: Context): boolean {
  return host.output === "load";
}

/** The module's namespace, or its default export, with the content in place. */
export function inlined(
  context: Context,
  helper: "inlineModule" | "inlineValue",
  dataFile: DataFile,
  content: Content | undefined,
  at: Placed,
): t.Expression {
  const { api, file } = context;
  const parameters =
    content && !mayGoStale(context)
      ? inlineArguments(content, dataFile.specifier).map((text) => literal(context, text))
      : [api.types.spreadElement(rechecked(context, dataFile, content))];
  return pure(api.types.callExpression(file.helper(HELPERS, helper, at), parameters));
}

/** With `raw` given, the generator prints it as it is, which is far quicker than its own escaping. */
function literal({ api }: Context, text: string): t.StringLiteral {
  return { ...api.types.stringLiteral(text), extra: { raw: quote(text), rawValue: text } };
}

/** A call of recheck.ts. It is made outside Jest's sandbox, where Babel and its config are loaded already. */
function rechecked(context: Context, dataFile: DataFile, content: Content | undefined): t.Expression {
  const { api, file, options } = context;
  const { types: t, template } = api;
  const request: Recheck = {
    ...requestFor(dataFile),
    isCustom: Object.hasOwn(options.types, dataFile.type),
    call: { filename: file.filename!, cwd: file.cwd, caller: { ...file.caller! } },
  };
  const entry = (): t.Expression => t.stringLiteral(RECHECK_ENTRY);
  return template.expression.ast`
    ${file.global("process")}.getBuiltinModule("node:vm").runInThisContext("process")
      .getBuiltinModule("node:module").createRequire(${entry()})(${entry()})
      .currentArguments(${t.valueToNode(request)}, ${t.valueToNode(content)})
  `;
}

function requestFor({ file, specifier, type }: DataFile): DataRequest {
  return { file: file!, name: specifier, type };
}
