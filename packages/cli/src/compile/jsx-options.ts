import type { TransformOptions } from "esbuild";
import type { Settings } from "../project/project.js";
import type { Survey } from "./survey.js";

/** How JSX becomes calls: as the file's pragma says, else tsconfig.json, else as the file seems to expect. */
export function jsxOptions(source: string, options: Settings["compilerOptions"], survey: Survey): TransformOptions {
  const { jsxFactory, jsxFragmentFactory: jsxFragment, jsxImportSource } = options;
  const mode = options.jsx?.toLowerCase();
  const automatic = mode?.startsWith("react-jsx") || jsxImportSource !== undefined;
  const classic =
    /(\/\/|\*)\s*@jsx\s/.test(source) ||
    mode === "react" ||
    (!automatic && (jsxFactory !== undefined || survey.bindsReact));
  return {
    jsx: classic ? "transform" : "automatic",
    jsxDev: mode === "react-jsxdev",
    jsxFactory,
    jsxFragment,
    jsxImportSource,
    // A factory need not be pure, so a call whose result is unused must stay.
    jsxSideEffects: true,
  };
}
