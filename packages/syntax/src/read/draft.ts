import type { ParserOptions } from "@babel/parser";
import { Carrier } from "../carrier/carrier.js";
import { GRAMMARS } from "../constructs/index.js";
import { type Dialect, dialectOf } from "../dialect.js";
import { scan } from "./scan.js";

/**
 * The scanner's guesses, unfinished paths among them. They are for a file that is being typed. No parse has confirmed
 * them, so never compile them.
 */
export function draftCarrier(source: string, parserOptions: ParserOptions = {}): Carrier {
  const dialect = dialectOf(parserOptions);
  const { constructs, tokens } = scan(source, dialect);
  const unfinished = GRAMMARS.flatMap(({ findUnfinished }) => findUnfinished?.(tokens, dialect) ?? []);
  return new Carrier(source, [...constructs, ...unfinished]);
}

const ANY_DIALECT: Dialect[] = [
  { jsx: true, typescript: false, typed: true },
  { jsx: false, typescript: true, typed: true },
];

/**
 * A look that parses nothing. If it is false, the file has no syntax that the stock parser would refuse or misread.
 * Standard attributes, `js:` specifiers and the free names are standard syntax, so it does not look for them.
 */
export function mayHaveSyntax(source: string, parserOptions?: ParserOptions): boolean {
  if (/#[[{]|!in(?:stanceof)?(?![\w$])/.test(source)) return true;
  return (parserOptions ? [dialectOf(parserOptions)] : ANY_DIALECT).some((dialect) => {
    const { constructs, suspects, doubts } = scan(source, dialect);
    return constructs.length + suspects.length + doubts.length > 0;
  });
}
