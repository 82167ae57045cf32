// scripts/generated-modules.js writes these.

declare module "generated:demos" {
  type Project = import("./project.js").Project;
  const demos: Array<{
    id: string;
    group: string;
    title: string;
    point: string;
    files: Project["files"];
    options?: Partial<Project["options"]>;
  }>;
  export default demos;
}

declare module "generated:packages" {
  const packages: Record<string, object>;
  export default packages;
}

// scripts/bundle.js makes this a data URL.
declare module "@jitl/quickjs-wasmfile-release-sync/wasm" {
  const url: string;
  export default url;
}
