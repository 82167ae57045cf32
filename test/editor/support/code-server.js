const { spawn, spawnSync } = require("node:child_process");
const path = require("node:path");
const { programFolder } = require("../../support/programs.js");
const { createProject } = require("../../support/project.js");
const { testPackage } = require("../../support/test-package.js");

/** Nothing here concerns TypeScript or Demerara. It keeps the window still, and off the network. */
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "js/ts.tsserver.automaticTypeAcquisition.enabled": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.colorTheme": "Dark Modern",
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
};

function run(command, args, options) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", ...options });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
}

/** Packs the extension, installs it in a new code-server, and starts that on loopback. Gives its `url` and `stop`. */
async function startCodeServer() {
  const home = createProject({ "data/User/settings.json": JSON.stringify(SETTINGS) }, { bare: true });
  const vsix = home.path("demerara.vsix");
  run(process.execPath, [path.join(testPackage("editors/vscode"), "scripts/pack.mjs"), vsix]);

  const bin = programFolder("code-server");
  const node = path.join(bin, "node");
  const args = [path.join(bin, "../share/code-server/out/node/entry.js"), "--config", home.path("config.yaml")];
  args.push("--user-data-dir", home.path("data"), "--extensions-dir", home.path("extensions"));
  const env = { PATH: bin + path.delimiter + process.env.PATH, HOME: home.dir, EXTENSIONS_GALLERY: "{}" };
  run(node, [...args, "--install-extension", vsix], { env });

  args.push("--bind-addr", "127.0.0.1:0", "--auth", "none");
  args.push("--disable-telemetry", "--disable-update-check", "--disable-workspace-trust");
  // A group of its own, so that its extension hosts and their servers end with it.
  const server = spawn(node, args, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const ended = new Promise((resolve) => server.on("exit", resolve));
  const url = await new Promise((resolve, reject) => {
    let log = "";
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (text) => {
        const found = /listening on (http:\S+)/.exec((log += text));
        if (found) resolve(found[1]);
      });
    }
    ended.then(() => reject(new Error(`code-server did not start:\n${log}`)));
  });
  return { url, stop: () => (process.kill(-server.pid, "SIGKILL"), ended) };
}

module.exports = { startCodeServer };
