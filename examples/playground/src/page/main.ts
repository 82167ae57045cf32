import { byId } from "./dom.js";
import { Navigation } from "./navigation.js";
import { share } from "./share-dialog.js";
import { setUpSplitter } from "./splitter.js";
import { setUpTheme } from "./theme.js";
import { Workbench } from "./workbench.js";

setUpTheme();
document.querySelectorAll<HTMLElement>(".splitter").forEach(setUpSplitter);

const workbench = new Workbench((project) => navigation.keepEdit(project));
const navigation: Navigation = new Navigation((project, mayRun) => workbench.open(project, mayRun));

byId("run").onclick = byId("consent-run").onclick = () => workbench.run();
byId("share").onclick = () => share(workbench.project);
byId("reset").onclick = () => navigation.discardEdits(workbench.project);
byId("skip").onclick = () => workbench.focus();

// In the capture phase, as the editor has a use of its own for Ctrl+Enter.
addEventListener(
  "keydown",
  (event) => {
    const button = (event.ctrlKey || event.metaKey) && { Enter: "run", s: "share" }[event.key];
    if (!button) return;
    event.preventDefault();
    event.stopPropagation();
    byId(button).click();
  },
  { capture: true },
);

onhashchange = () => navigation.follow();
void navigation.follow();
