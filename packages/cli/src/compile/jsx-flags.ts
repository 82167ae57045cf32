import type { Settings } from "../project/project.js";
import type { Flags } from "./esbuild.js";
import type { Survey } from "./survey.js";

/** How JSX becomes calls: as the file's pragma says, else tsconfig.json, else as the file seems to expect. */
export function jsxFlags(source: string, options: Settings["compilerOptions"], survey: Survey): Flags {
  const { jsxFactory, jsxFragmentFactory: jsxFragment, jsxImportSource } = options;
  const mode = options.jsx?.toLowerCase();
  const automatic = mode?.startsWith("react-jsx") || jsxImportSource !== undefined;
  const classic =
    /(\/\/|\*)\s*@jsx\s/.test(source) ||
    mode === "react" ||
    (!automatic && (jsxFactory !== undefined || survey.bindsReact));
  return {
    jsx: classic ? "transform" : "automatic",
    "jsx-dev": mode === "react-jsxdev",
    "jsx-factory": jsxFactory,
    "jsx-fragment": jsxFragment,
    "jsx-import-source": jsxImportSource,
    // A factory need not be pure, so a call whose result is unused must stay.
    "jsx-side-effects": true,
  };
}
