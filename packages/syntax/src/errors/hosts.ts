import type { CatalogueSection } from "./entry.js";

export const hostErrors = {
  "construct-in-template": {
    message: "Demerara's constructs work in a component's `<script>`, but not in its template.",
    fix: "Move this expression to a variable or a function of the script.",
  },
  "component-not-lowered": {
    message: "This component uses Demerara, but {host} lets only the framework's plugin load it.",
    fix: "Move that code to a module that the component imports, or build with Vite, Rollup, webpack or Rspack.",
  },
  "negation-in-astro": {
    message: "Demerara does not compile Astro's components, and Astro would read `a !in b` as `a! in b`, the opposite.",
    fix: "Write `!(a in b)`, or move this code to a module. In a page's text, write the mark as `&excl;`.",
  },
  "vue-not-found": {
    message: "This component cannot be read, as Vue 3 is not installed in the project.",
    fix: "Install `vue` 3.4 or later.",
  },
  "foreign-declarations": {
    message: "Plain TypeScript writes this file's declarations, so a type that is inferred from a construct is wrong.",
    fix: "Set `dts: false`, and write them with `demerara check --emitDeclarationOnly`.",
  },
  "old-webpack": {
    message: "The plugin does not work with a webpack older than 5.27.",
    fix: "Update webpack, or use babel-loader with the preset.",
  },
  "raw-file": {
    message: "Next.js parses this file itself, before any loader, so Demerara's syntax cannot stand in it.",
    fix: "Move this code to a module that the file imports.",
  },
  "functions-for-turbopack": {
    message: "Turbopack takes options only as JSON, and the option `types` holds functions.",
    fix: 'Export the options from a module and give its path, as in `withDemerara(config, "./demerara.config.mjs")`.',
  },
  "types-failed": {
    message: "The type check of the build failed.",
    fix: "Correct the errors above, which `demerara check` also shows.",
  },
} as const satisfies CatalogueSection;
