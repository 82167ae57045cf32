import { Compiler } from "../compiler/client.js";
import type { Compilation, Problem } from "../compiler/compilation.js";
import { EjectedView } from "../editor/ejected-view.js";
import { OutputView } from "../editor/output-view.js";
import { SourceEditor } from "../editor/source-editor.js";
import { isScript, type Place, type Project, type Tab, withOptions } from "../project.js";
import { byId, element } from "./dom.js";
import { messageRow } from "./message-row.js";
import { showNotice } from "./notice.js";
import { Runner } from "./runner.js";
import { setUpSwitches, showSwitches } from "./switches.js";
import { Tabs } from "./tabs.js";

const TYPING_PAUSE_MS = 300;

/** The three panes. Each edit is compiled, and then run. */
export class Workbench {
  project!: Project;
  #active = 0;
  /** False for code from a link, until the visitor presses Run. */
  #mayRun = false;
  #compilation: Compilation = { scripts: [], problems: [] };
  /** The compile errors, or else the error that the run threw. */
  #problems: Problem[] = [];
  #typingTimer: ReturnType<typeof setTimeout> | undefined;

  readonly #runner: Runner;
  readonly #output = new OutputView(byId("output"));
  readonly #ejected = new EjectedView(byId("ejected"));
  readonly #editor = new SourceEditor(byId("source"), {
    onEdit: (text) => this.#type(text),
    onCursor: () => this.#markOutput(),
  });
  readonly #tabs = new Tabs({
    onSelect: (index) => this.#select(index),
    onChange: (files, active) => {
      this.#change({ ...this.project, files }, active);
      this.#editor.focus();
    },
  });
  readonly #compiler = new Compiler(
    (project, compilation) => project === this.project && this.#onCompiled(compilation),
    () => showNotice("The compiler did not load. Check your connection, and reload the page."),
  );

  constructor(private readonly onEdit: (project: Project) => void) {
    this.#runner = new Runner({
      onUncaught: (problem) => this.#showProblems([problem]),
      goTo: this.#goTo,
    });
    byId("views").onchange = () => this.#showOutput();
    setUpSwitches((options) => this.#change(withOptions(this.project, options), this.#active));
  }

  open(project: Project, mayRun: boolean): void {
    this.project = project;
    this.#mayRun = mayRun;
    this.#compilation = { scripts: [], problems: [] };
    this.#problems = [];
    this.#runner.reset();
    showSwitches(project.options);
    this.#select(0);
    this.#compile();
  }

  run(): void {
    this.#mayRun = true;
    this.#compile();
  }

  focus(): void {
    this.#editor.focus();
  }

  get #tab(): Tab {
    return this.project.files[this.#active]!;
  }

  #type(text: string): void {
    this.project = { ...this.project, files: this.project.files.with(this.#active, { ...this.#tab, text }) };
    this.onEdit(this.project);
    this.#showTabs();
    clearTimeout(this.#typingTimer);
    this.#typingTimer = setTimeout(() => this.#compile(), TYPING_PAUSE_MS);
  }

  #change(project: Project, active: number): void {
    this.project = project;
    this.onEdit(project);
    this.#select(active);
    this.#compile();
  }

  #compile(): void {
    clearTimeout(this.#typingTimer);
    byId("consent").hidden = this.#mayRun;
    this.#runner.stop("compiling");
    this.#compiler.compile(this.project);
  }

  #onCompiled(compilation: Compilation): void {
    this.#compilation = compilation;
    this.#showProblems(compilation.problems);
    this.#showOutput();
    if (compilation.problems.length > 0) this.#runner.stop("invalid");
    else if (this.#mayRun) this.#runner.run(this.project, compilation.scripts);
    else this.#runner.stop("held");
  }

  #select(index: number): void {
    this.#active = index;
    this.#editor.show(this.#tab, this.project.options);
    this.#showProblems(this.#problems);
    this.#showOutput();
  }

  readonly #goTo = (place: Place): void => {
    const index = this.project.files.findIndex(({ name }) => name === place.file);
    if (index < 0) return;
    this.#select(index);
    this.#editor.moveTo(place);
  };

  #showTabs(): void {
    this.#tabs.show(
      this.project.files,
      this.#active,
      this.#problems.map(({ start }) => start.file),
    );
  }

  #showProblems(problems: Problem[]): void {
    this.#problems = problems;
    this.#showTabs();
    this.#editor.underline(problems.filter(({ start }) => start.file === this.#tab.name));
    const row = ({ message, start }: Problem): HTMLElement => messageRow("error", [message], start, this.#goTo);
    byId("problems").replaceChildren(...this.#compilation.problems.map(row));
  }

  #showOutput(): void {
    const { name } = this.#tab;
    const script = this.#compilation.scripts.find((compiled) => compiled.name === name);
    byId("output-note").hidden = isScript(name);
    const isEjected = byId<HTMLInputElement>("view-ejected").checked;
    byId("output").hidden = byId("output-aside").hidden = !isScript(name) || isEjected;
    byId("ejected").hidden =
      byId("ejected-aside").hidden =
      byId("ejected-notes").hidden =
        !isScript(name) || !isEjected;
    const { code, notes } = script?.ejected ?? { code: "", notes: ["Only a file that compiles can be ejected."] };
    this.#ejected.show(code);
    byId("ejected-notes").replaceChildren(...notes.map((note) => element("li", {}, note)));
    this.#output.show(name, script);
    this.#markOutput();
  }

  #markOutput(): void {
    this.#output.mark(this.#editor.selection);
  }
}
