import "./node/globals.js";
import type { Project } from "../project.js";
import { compile } from "./compile.js";

onmessage = ({ data }: MessageEvent<Project>) => {
  postMessage("started");
  postMessage(compile(data));
};
