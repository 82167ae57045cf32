// The worker of `std:eval`, as one file. The sandbox has no network, so the engine's WebAssembly is a part of it.
import wasm from "@jitl/quickjs-wasmfile-release-sync/wasm";

const fetchData = fetch.bind(globalThis);
globalThis.fetch = () => fetchData(wasm);

// A bare import would be left out of the bundle, as the package says that it has no side effects.
void import("@demerara/helpers/eval-worker");
