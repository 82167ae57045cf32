import type { Outline } from "./blocks.js";
import { outlineSvelte } from "./svelte.js";
import { outlineVue } from "./vue.js";

export const COMPONENT_NAME = /\.(?:vue|svelte)$/;

export function isComponent(file: string): boolean {
  return COMPONENT_NAME.test(file);
}

export function outlineOf(source: string, file: string, root: string): Outline {
  return file.endsWith(".vue") ? outlineVue(source, file, root) : outlineSvelte(source);
}
