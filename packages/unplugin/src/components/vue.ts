import { describeError, type Span } from "@demerara/syntax";
import { createRequire } from "node:module";
import { join } from "node:path";
import { type Outline, scriptBlock } from "./blocks.js";

/** What we read of Vue's tree, in which a block, an element, a directive and an expression are all nodes. */
interface VueNode {
  readonly loc: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
  readonly content?: string | VueNode;
  readonly children?: readonly VueNode[];
  readonly props?: readonly VueNode[];
  readonly exp?: VueNode;
  /** The `items` of `item of items`. */
  readonly forParseResult?: { readonly source: VueNode };
  readonly arg?: VueNode & { readonly isStatic: boolean };
}

interface Block extends VueNode {
  readonly content: string;
  readonly lang?: string;
  readonly ast?: VueNode;
}

interface Compiler {
  readonly version?: string;
  parse(
    source: string,
    options: object,
  ): { descriptor: Record<"script" | "scriptSetup" | "template", Block | null> & { styles: Block[] } };
}

const STYLE_BINDING = /\bv-bind\s*\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))/dg;
const PUG_EXPRESSION = /\{\{(.*?)\}\}|(?:[\s(,][:@#]|\bv-)[^\s=]*=(?:"([^"]*)"|'([^']*)')/dgs;

/** Reads a component with the project's own Vue, and without parsing its expressions. */
export function outlineVue(source: string, file: string, root: string): Outline {
  const options = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } };
  const { script, scriptSetup, template, styles } = compilerFor(file, root).parse(source, options).descriptor;
  const scripts = [script, scriptSetup].flatMap((block) => (block ? scriptBlock(spanOf(block), block.lang) : []));
  const inTemplate =
    (template?.lang ?? "html") === "html" ? expressionsIn(template?.ast) : matchesIn(template!, PUG_EXPRESSION);
  return {
    scripts: scripts.sort((a, b) => a.start - b.start),
    expressions: [...inTemplate, ...styles.flatMap((style) => matchesIn(style, STYLE_BINDING))],
  };
}

function expressionsIn(node: VueNode | undefined): Span[] {
  if (!node) return [];
  const { content, exp, arg, forParseResult, props = [], children = [] } = node;
  const own = [typeof content === "object" && content, arg?.isStatic === false && arg, exp, forParseResult?.source];
  return [...own.flatMap((code) => (code ? [spanOf(code)] : [])), ...[...props, ...children].flatMap(expressionsIn)];
}

/** For a block of which Vue makes no tree. */
function matchesIn(block: Block, pattern: RegExp): Span[] {
  const { start } = spanOf(block);
  return [...block.content.matchAll(pattern)].map(({ indices }) => {
    const [from, to] = indices!.findLast((group) => group !== undefined)!;
    return { start: start + from, end: start + to };
  });
}

function spanOf({ loc }: VueNode): Span {
  return { start: loc.start.offset, end: loc.end.offset };
}

function compilerFor(file: string, root: string): Compiler {
  for (const from of [join(root, "package.json"), file]) {
    try {
      const compiler = createRequire(from)("vue/compiler-sfc") as Compiler;
      if (compiler.version) return compiler;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw new Error(`${file}: ${describeError("vue-not-found")}`);
}
