import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderFromEnvironment } from "./paths.js";

const dist = folderFromEnvironment("GETTY_DIST", "dist");

/** Imports an entry point of the built package, given its folder in the source tree. */
export const loadEntryPoint = (folder) =>
  import(pathToFileURL(join(dist, folder, "index.js")).href);

export const t = await loadEntryPoint("src");
export const json = await loadEntryPoint("src/formats/json");
export const blocks = await loadEntryPoint("blocks");
