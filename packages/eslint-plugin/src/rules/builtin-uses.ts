import { isTypeOnly } from "@demerara/syntax";
import { findVariable } from "@eslint-community/eslint-utils";
import type { Rule, SourceCode } from "eslint";
import type * as ES from "estree";
import { parentOf } from "../nodes.js";
import { writtenKey, writtenString } from "./keys.js";

/** One place where a file names an export of a built-in module. */
export interface ExportUse {
  specifier: string;
  name: string;
  node: ES.Node;
  /** The expressions that evaluate to the export. */
  reads: ES.Node[];
}

interface Handlers {
  onModule?(specifier: string, node: ES.Node): void;
  onExport(use: ExportUse): void;
}

/** Listeners that find each `js:` or `std:` module that a file loads, and each export that it takes from one. */
export function findBuiltinUses(sourceCode: SourceCode, { onModule, onExport }: Handlers): Rule.RuleListener {
  function specifierOf(source: ES.Node | null | undefined): string | undefined {
    const specifier = writtenString(source);
    if (!specifier || !/^(js|std):/.test(specifier)) return undefined;
    onModule?.(specifier, source!);
    return specifier;
  }

  /** Where the variable that `target` declares is read, unless it is given another value somewhere. */
  function readsOf(target: ES.Node): ES.Node[] {
    const variable = target.type === "Identifier" ? findVariable(sourceCode.getScope(target), target) : undefined;
    const uses = variable?.references.filter((use) => use.identifier !== target) ?? [];
    return uses.some((use) => use.isWrite()) ? [] : uses.map((use) => use.identifier as ES.Node);
  }

  function followNamespace(specifier: string, namespace: ES.Node) {
    const parent = parentOf(namespace);
    if (parent.type === "VariableDeclarator" && parent.init === namespace) followBinding(specifier, parent.id);
    if (parent.type !== "MemberExpression" || parent.object !== namespace) return;
    const name = writtenKey(parent);
    if (name !== undefined) onExport({ specifier, name: String(name), node: parent.property, reads: [parent] });
  }

  function followBinding(specifier: string, target: ES.Pattern) {
    if (target.type !== "ObjectPattern") return readsOf(target).forEach((read) => followNamespace(specifier, read));
    for (const property of target.properties) {
      // With a default value, the author expects that the export may be missing.
      if (property.type !== "Property" || property.value.type === "AssignmentPattern") continue;
      const name = writtenKey(property);
      if (name === undefined) continue;
      onExport({ specifier, name: String(name), node: property.key, reads: readsOf(property.value) });
    }
  }

  /** TypeScript lets a type be imported without the word `type`. */
  function isUsedAsType(item: ES.Node): boolean {
    const uses = sourceCode.getDeclaredVariables(item).flatMap(({ references }) => references);
    return uses.length > 0 && uses.every((use) => Reflect.get(use, "isValueReference") === false);
  }

  function followDeclaration(node: ES.ImportDeclaration | ES.ExportNamedDeclaration | ES.ExportAllDeclaration) {
    const specifier = specifierOf(node.source);
    // The list of exports holds values only. Types are the type checker's to judge.
    if (!specifier || node.type === "ExportAllDeclaration" || isTypeOnly(node)) return;
    for (const item of node.specifiers.filter((item) => !isTypeOnly(item))) {
      if (item.type === "ImportNamespaceSpecifier") followBinding(specifier, item.local);
      else if (!isUsedAsType(item)) {
        const key = item.type === "ImportSpecifier" ? item.imported : item.local;
        const written = key.type === "Identifier" ? key.name : String(key.value);
        const name = item.type === "ImportDefaultSpecifier" ? "default" : written;
        onExport({ specifier, name, node: key, reads: item.type === "ExportSpecifier" ? [] : readsOf(item.local) });
      }
    }
  }

  return {
    ImportDeclaration: followDeclaration,
    ExportNamedDeclaration: followDeclaration,
    ExportAllDeclaration: followDeclaration,
    ImportExpression(node) {
      const specifier = specifierOf(node.source);
      if (specifier && node.parent.type === "AwaitExpression") followNamespace(specifier, node.parent);
      const callback = thenCallback(node);
      if (specifier && callback?.params[0]) followBinding(specifier, callback.params[0]);
    },
    "CallExpression:exit"(call: ES.CallExpression) {
      const isRequire = call.callee.type === "Identifier" && call.callee.name === "require";
      const specifier = (isRequire || isRegistryCall(call, "import")) && specifierOf(call.arguments[0]);
      if (specifier) followNamespace(specifier, call);
    },
    TSExternalModuleReference: (node: Rule.Node) => void specifierOf((node as ES.ExpressionStatement).expression),
  };
}

export function isRegistryCall({ callee }: ES.CallExpression, method: string): boolean {
  if (callee.type !== "MemberExpression" || writtenKey(callee) !== method) return false;
  return callee.object.type === "Identifier" && callee.object.name === "BuiltInModule";
}

function thenCallback(promise: ES.Node): ES.Function | undefined {
  const member = parentOf(promise);
  if (member.type !== "MemberExpression" || writtenKey(member) !== "then") return undefined;
  const call = parentOf(member);
  const callback = call.type === "CallExpression" ? call.arguments[0] : undefined;
  return callback?.type === "ArrowFunctionExpression" || callback?.type === "FunctionExpression" ? callback : undefined;
}
