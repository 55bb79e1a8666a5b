import * as json5 from "getty-ts/json5";
import * as toml from "getty-ts/toml";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";

/** The text formats besides JSON, each with the document that holds one value under the key `a`. */
export const TEXT_FORMATS = [
  { name: "JSON5", format: json5, around: (value: string) => `{a: ${value}}` },
  { name: "ZON", format: zon, around: (value: string) => `.{ .a = ${value} }` },
  { name: "YAML", format: yaml, around: (value: string) => `a: ${value}` },
  { name: "TOML", format: toml, around: (value: string) => `a = ${value}` },
];
