import { cssLanguage } from "@codemirror/lang-css";
import { javascript } from "@codemirror/lang-javascript";
import { jsonLanguage } from "@codemirror/lang-json";
import { Language } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { dialectOf, isScript, type Options } from "../project.js";
import { CarrierParser } from "./carrier-parser.js";
import { constructMarks } from "./construct-marks.js";

export function languageOf(name: string, options: Options): Extension {
  if (name.endsWith(".json")) return jsonLanguage;
  if (name.endsWith(".css")) return cssLanguage;
  if (!isScript(name)) return [];
  const dialect = dialectOf(name, options);
  const { language, support } = javascript(dialect);
  const parser = new CarrierParser(language.parser, dialect);
  return [new Language(language.data, parser, [], language.name), support, constructMarks(dialect)];
}
