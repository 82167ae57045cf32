// Every named export, and the default one under its file's name.
export ** from "./Kettle.js";
