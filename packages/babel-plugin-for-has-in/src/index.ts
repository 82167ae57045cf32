import { definePlugin } from "@demerara/lowering";

export = definePlugin("forHasIn", [], () => ({}));
