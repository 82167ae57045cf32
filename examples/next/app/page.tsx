// Next parses a page itself, so the new syntax stands in the modules that the page imports.
export { Shelves as default } from "@/lib/Shelves";
