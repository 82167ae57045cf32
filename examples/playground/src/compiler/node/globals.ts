// All that Babel and `path` read of Node's globals. The tabs are files in the root folder.
Object.assign(globalThis, { process: { env: {}, versions: {}, cwd: () => "/" } });
