const { spawn } = require("node:child_process");
const { once } = require("node:events");
const net = require("node:net");
const { setTimeout } = require("node:timers/promises");
const { environmentOf } = require("../support/programs.js");
const { createProject } = require("../support/project.js");
const { binOf } = require("./managers.js");

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts an empty Verdaccio on loopback, with no registry behind it. Anyone may publish to it. */
async function startRegistry() {
  const home = createProject({}, { bare: true });
  const host = `127.0.0.1:${await freePort()}`;
  const config = {
    storage: "storage",
    listen: host,
    max_body_size: "50mb",
    web: { enable: false },
    auth: { htpasswd: { file: "htpasswd" } },
    packages: { "@*/*": { access: "$all", publish: "$all" }, "**": { access: "$all", publish: "$all" } },
    log: { type: "file", path: home.path("log"), level: "http" },
  };
  home.write("config.yaml", JSON.stringify(config));
  // npm does not publish with no token, though this registry asks for none.
  home.write("npmrc", `//${host}/:_authToken=none\n`);
  const args = [binOf("verdaccio", "verdaccio"), "--config", home.path("config.yaml")];
  const server = spawn("node", args, { cwd: home.dir, env: environmentOf(24), stdio: ["ignore", "ignore", "inherit"] });

  const url = `http://${host}/`;
  while (!(await fetch(`${url}-/ping`).catch(() => undefined))?.ok) {
    if (server.exitCode !== null) throw new Error("Verdaccio did not start.");
    await setTimeout(200);
  }
  return {
    url,
    credentials: { npm_config_userconfig: home.path("npmrc") },
    requests: () => home.read("log"),
    stop: () => server.kill(),
  };
}

module.exports = { startRegistry };
