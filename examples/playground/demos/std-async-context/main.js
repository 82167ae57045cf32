// Take this line out to see what a browser says without it.
import "./stand-in.js";
import { Snapshot, Variable } from "std:async-context";

const request = new Variable({ defaultValue: "no request" });
const log = (text) => console.log(`[${request.get()}]`, text);

// A queued job remembers the request that queued it.
const queue = [];
const enqueue = (job) => queue.push(Snapshot.wrap(job));

request.run("request 1", () => enqueue(() => log("send receipt")));
request.run("request 2", () => enqueue(() => log("resize photo")));

log("working through the queue");
for (const job of queue) job();

// On Node the value follows an await too. The stand-in cannot.
await request.run("request 3", async () => {
  await null;
  log("after await; Node says request 3");
});
