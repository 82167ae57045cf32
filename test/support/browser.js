const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { nativeRequire } = require("./babel.js");

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const CONTENT_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** Starts the Chromium that is on PATH, and gives Playwright's `Browser`. */
function launchChromium() {
  const places = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    NAMES.map((name) => path.join(folder, name)),
  );
  const executablePath = places.find((place) => fs.existsSync(place));
  if (!executablePath) throw new Error(`Browser tests need one of ${NAMES.join(", ")} on PATH.`);
  return nativeRequire("playwright-core").chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** Serves a folder on a free loopback port, and gives its `url` and `close`. */
async function serveFolder(folder) {
  const server = http.createServer((request, response) => {
    const name = decodeURIComponent(new URL(request.url, "http://localhost").pathname).replace(/\/$/, "/index.html");
    fs.readFile(path.join(folder, path.normalize(name)), (error, content) => {
      response.writeHead(error ? 404 : 200, { "content-type": CONTENT_TYPES[path.extname(name)] ?? "text/plain" });
      response.end(content);
    });
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, close };
}

module.exports = { launchChromium, serveFolder };
