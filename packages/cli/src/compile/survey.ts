import type { NodePath, types as t, Visitor } from "@babel/core";
import { isModuleRequest, type ModuleRequest } from "@demerara/lowering";
import { isTypeOnly } from "@demerara/syntax";
import { type Draft, parserOptionsFor } from "@demerara/transform";

const COMMONJS_NAMES = ["require", "module", "exports", "__dirname", "__filename"];

/** What a lowered file holds, as far as the later steps care. */
export interface Survey {
  /** The static imports that are left. */
  imports: { specifier: string; type: string | undefined; isStar: boolean }[];
  flow: boolean;
  jsx: boolean;
  decorators: boolean;
  /** `import`, `export`, `import.meta` or top-level `await`. */
  moduleSyntax: boolean;
  /** TypeScript's `export =` or `import … = require()`. */
  commonJsSyntax: boolean;
  /** It reads `require`, `__dirname` or another of the names that only CommonJS has. */
  commonJsNames: boolean;
  /** It declares one of those names at its top level. */
  ownCommonJsNames: boolean;
  importMeta: boolean;
  topLevelAwait?: t.Node;
  /** It has a `React` of its own for JSX to call. */
  bindsReact: boolean;
  /** A function or class has a name that an outer scope uses too. */
  shadowingName: boolean;
}

export function surveyOf({ file }: Draft): Survey {
  const program = file.scopedProgram();
  const { node, scope } = program;
  const react = scope.getBinding("React")?.path;
  const { plugins = [] } = parserOptionsFor(file.source, { filename: file.filename });
  const survey: Survey = {
    imports: node.body.filter(isModuleRequest).map(importOf),
    flow: plugins.flat().includes("flow"),
    jsx: false,
    decorators: false,
    moduleSyntax: node.body.some(isModuleStatement),
    commonJsSyntax: false,
    commonJsNames: COMMONJS_NAMES.some((name) => scope.hasGlobal(name)),
    ownCommonJsNames: COMMONJS_NAMES.some((name) => scope.hasOwnBinding(name)),
    importMeta: false,
    bindsReact: react !== undefined && !isTypeOnly(react.node) && !isTypeOnly(react.parent),
    shadowingName: false,
  };
  program.traverse(visitorFor(survey));
  return survey;
}

function importOf({ type, source, attributes }: ModuleRequest): Survey["imports"][number] {
  return { specifier: source.value, type: attributes?.[0]?.value.value, isStar: type === "ExportAllDeclaration" };
}

function visitorFor(survey: Survey): Visitor {
  function noteAwait(path: NodePath): void {
    if (path.getFunctionParent()) return;
    survey.topLevelAwait ??= path.node;
    survey.moduleSyntax = true;
  }

  function noteName(path: NodePath<t.Function | t.Class>): void {
    const id = ("id" in path.node && path.node.id) || (path.parent.type === "VariableDeclarator" && path.parent.id);
    if (!id || id.type !== "Identifier") return;
    const outer = path.scope.getBinding(id.name)?.scope.parent;
    const other = outer?.getBinding(id.name);
    if ((other && other.identifier !== id) || path.scope.hasGlobal(id.name)) survey.shadowingName = true;
  }

  return {
    JSX() {
      survey.jsx = true;
    },
    Decorator() {
      survey.decorators = true;
    },
    ClassAccessorProperty() {
      survey.decorators = true;
    },
    TSExportAssignment() {
      survey.commonJsSyntax = true;
    },
    TSExternalModuleReference({ parent }) {
      if (!isTypeOnly(parent)) survey.commonJsSyntax = true;
    },
    MetaProperty({ node }) {
      if (node.meta.name === "import") survey.moduleSyntax = survey.importMeta = true;
    },
    AwaitExpression: noteAwait,
    ForOfStatement(path) {
      if (path.node.await) noteAwait(path);
    },
    VariableDeclaration(path) {
      if (path.node.kind === "await using") noteAwait(path);
    },
    Function: noteName,
    Class: noteName,
  };
}

function isModuleStatement(node: t.Statement): boolean {
  return /^(Import|Export\w+)Declaration$/.test(node.type) && !isTypeOnly(node);
}
