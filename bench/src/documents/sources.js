import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { stringify } from "lossless-json";
import { folderFromEnvironment, resolveUserPath } from "../paths.js";
import { createRandom } from "../random.js";
import { createDocument } from "./document.js";
import { catalog } from "./generated/catalog.js";
import { events } from "./generated/events.js";
import { geometry } from "./generated/geometry.js";
import { logs } from "./generated/logs.js";
import { order } from "./generated/order.js";
import { posts } from "./generated/posts.js";

/** A named document that is loaded only if a row needs it. */
function source(name, readText) {
  let document;
  return {
    name,
    load() {
      document ??= createDocument(name, readText());
      return document;
    },
  };
}

// TextDecoder drops a byte-order mark, which JSON.parse would refuse.
const fileSource = (path) =>
  source(basename(path, ".json"), () => new TextDecoder().decode(readFileSync(path)));

export const generatedSources = Object.entries({
  order,
  posts,
  catalog,
  geometry,
  events,
  logs,
}).map(([name, generate]) => source(name, () => stringify(generate(createRandom(7)))));

export const fileSources = (paths) => paths.map(resolveUserPath).map(fileSource);

/** Empty where the corpus is absent. */
export function corpusSources() {
  const folder = join(folderFromEnvironment("GETTY_TEST_DATA", "../shared/data"), "corpus");
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder).filter((name) => name.endsWith(".json"));
  return names.sort().map((name) => fileSource(join(folder, name)));
}
