/** What holds at one place in a pattern. */
export interface Scope {
  /** The pattern's flags, as changed by groups such as `(?i:…)`. */
  flags: string;
  inClass: boolean;
  inLookbehind: boolean;
}

export interface Token extends Scope {
  kind: "capture" | "back-reference" | "hole" | "other";
  text: string;
  /** The text from this token up to the next hole or the end. */
  rest: string;
}

const TOKEN = /\\[1-9]\d*|\\k<[^>([]*>|\\[^]|\(\?(?:<?[=!]|<[^>]*>|[a-z-]*:)|\[\^?|[^]/y;
const TOKEN_IN_CLASS = /\\[^]|[^]/y;
const TOKEN_IN_V_CLASS = /\\[^]|--|\[\^?|[^]/y;

/** Splits a pattern into tokens, with a hole between each two pieces. Faults are left for the engine to find. */
export function tokenize(pieces: readonly string[], flags: string): Token[] {
  const tokens: Token[] = [];
  const enclosing: Scope[] = [];
  let scope: Scope = { flags, inClass: false, inLookbehind: false };
  const tokenInClass = flags.includes("v") ? TOKEN_IN_V_CLASS : TOKEN_IN_CLASS;

  for (const [index, piece] of pieces.entries()) {
    if (index > 0) tokens.push({ ...scope, kind: "hole", text: "", rest: "" });
    for (let position = 0; position < piece.length;) {
      const reader = scope.inClass ? tokenInClass : TOKEN;
      reader.lastIndex = position;
      const [text] = reader.exec(piece)!;
      tokens.push({ ...scope, kind: scope.inClass ? "other" : kindOfToken(text), text, rest: piece.slice(position) });
      position += text.length;

      const inner = scopeOpenedBy(text, scope);
      if (inner) {
        enclosing.push(scope);
        scope = inner;
      } else if (text === (scope.inClass ? "]" : ")")) {
        scope = enclosing.pop() ?? scope;
      }
    }
  }
  return tokens;
}

function kindOfToken(text: string): Token["kind"] {
  if (text === "(" || /^\(\?<[^=!]/.test(text)) return "capture";
  return /^\\[1-9]/.test(text) ? "back-reference" : "other";
}

function scopeOpenedBy(text: string, scope: Scope): Scope | undefined {
  if (text.startsWith("[") && (!scope.inClass || scope.flags.includes("v"))) return { ...scope, inClass: true };
  if (!text.startsWith("(") || scope.inClass) return undefined;
  if (/^\(\?<?[=!]/.test(text)) return { ...scope, inLookbehind: text.includes("<") };
  const [, added = "", removed = ""] = /^\(\?([a-z]*)-?([a-z]*):/.exec(text) ?? [];
  return { ...scope, flags: [...(scope.flags + added)].filter((flag) => !removed.includes(flag)).join("") };
}
