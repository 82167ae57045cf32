// The loader's hooks read the data files of an ES module, and of any `import()`. This is what they cannot see to.
import type { types as t } from "@babel/core";
import { type BabelApi, isModuleRequest, type ModuleRequest, Prologue, walk } from "@demerara/lowering";
import type { Draft } from "@demerara/transform";
import { DATA_TYPES } from "@demerara/helpers/data/reading";
import { ownRequire } from "../own-package.js";
import type { Format } from "../project/extensions.js";
import type { PresetOptions } from "../project/preset-options.js";
import { withTypeMark } from "./typed-specifiers.js";

export function linkData(draft: Draft, format: Format, { moduleAttributes }: PresetOptions): void {
  if (moduleAttributes === false) return;
  if (format === "commonjs") requireData(draft);
  else setTypesApart(draft);
  if (/\bimport\s*[(/]/.test(draft.file.source)) walk(draft.program, draft.types, (node) => acceptAssert(node, draft));
}

/** A declaration that is about to become a `require` would lose its attributes. */
function requireData(draft: Draft): void {
  const { program, file, types: t } = draft;
  const declarations = program.body.filter(isModuleRequest).filter(dataTypeOf);
  if (declarations.length === 0) return;
  const prologue = new Prologue(draft as unknown as BabelApi, file, declarations);
  const name = file.uniqueName("requireData");
  for (const declaration of declarations) {
    const read = (): t.Expression =>
      t.callExpression(
        t.identifier(name),
        [declaration.source.value, dataTypeOf(declaration)!, file.filename!].map((text) => t.stringLiteral(text)),
      );
    const bindings = prologue.bindingsOf(declaration);
    prologue.remove(declaration);
    if (!("specifiers" in declaration) || declaration.specifiers.length === 0) prologue.evaluate(declaration, read());
    for (const binding of bindings) {
      prologue.bind(binding, binding.imported ? t.memberExpression(read(), t.identifier("default")) : read());
    }
  }
  prologue.insert();
  const values = t.stringLiteral(ownRequire.resolve("./loader/data-values.js"));
  program.body.unshift(
    t.importDeclaration([t.importSpecifier(t.identifier(name), t.identifier("requireData"))], values),
  );
}

function setTypesApart({ program }: Draft): void {
  const declarations = program.body.filter(isModuleRequest);
  const typesOf = new Map<string, Set<string | undefined>>();
  for (const declaration of declarations) {
    const { value } = declaration.source;
    typesOf.set(value, (typesOf.get(value) ?? new Set<string | undefined>()).add(dataTypeOf(declaration)));
  }
  for (const declaration of declarations) {
    const { source } = declaration;
    const type = dataTypeOf(declaration);
    if (type && type !== "json" && typesOf.get(source.value)!.size > 1) source.value = withTypeMark(source.value, type);
  }
}

function dataTypeOf({ attributes }: ModuleRequest): string | undefined {
  const [{ key, value } = {}, ...others] = attributes ?? [];
  const isType = others.length === 0 && (key?.type === "Identifier" ? key.name : key?.value) === "type";
  return DATA_TYPES.find((type) => isType && type === value?.value);
}

/** Options that only running the code will show may be spelt `assert`, which Node has dropped. */
function acceptAssert(node: t.Node, { template }: Draft): void {
  if (node.type !== "ImportExpression" || !node.options || isSpeltOut(node.options)) return;
  node.options = template.expression.ast`
    ((options) => options?.assert === undefined ? options : { with: options.with ?? options.assert })(${node.options})
  `;
}

function isSpeltOut(options: t.Expression): boolean {
  if (options.type !== "ObjectExpression") return false;
  return options.properties.every((property) => property.type === "ObjectProperty" && !property.computed);
}
