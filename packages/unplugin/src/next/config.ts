import type { Configuration } from "webpack";

/** The settings that the plugin reads or changes. Next is no dependency of ours, so they are not from its types. */
export interface NextConfig {
  pageExtensions?: string[];
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: Configuration, context: object) => Configuration) | null;
  typescript?: { ignoreBuildErrors?: boolean; tsconfigPath?: string };
  compiler?: { runAfterProductionCompile?(build: { projectDir: string }): Promise<void> };
}
