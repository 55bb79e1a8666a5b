import { quoted, type Wire, type WireEntry } from "./models/model.js";
import type { Random } from "./random.js";

/** The JSON text of a wire tree: compact, or laid out as `JSON.stringify` lays out with `indent`. */
export function spell(wire: Wire, indent = "", outer = "\n"): string {
  if (typeof wire === "string") return wire;
  const inner = outer + indent;
  const [open, close] = Array.isArray(wire) ? "[]" : "{}";
  const items = Array.isArray(wire)
    ? wire.map((item) => spell(item, indent, inner))
    : wire.entries.map(
        ([name, item]) => `${quoted(name)}:${indent && " "}${spell(item, indent, inner)}`,
      );
  if (!(indent && items.length)) return `${open}${items.join(",")}${close}`;
  return `${open}${inner}${items.join(`,${inner}`)}${outer}${close}`;
}

const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The same data as another writer might spell it: other key order, aliases, spaces and escapes. */
export function respell(
  wire: Wire,
  random: Random,
  edit: (entries: WireEntry[]) => WireEntry[] = (entries) => entries,
): string {
  const space = (): string => random.pick(["", "", "", " ", "\n  ", "\r\n\t"]);
  const text = (value: string): string =>
    random.below(6) ? quoted(value) : `"${value.replace(/[\s\S]/g, escapeUnit)}"`;
  const list = (items: string[]): string => items.join(",") || space();
  const visit = (node: Wire): string => {
    if (typeof node === "string") return node[0] === '"' ? text(JSON.parse(node)) : node;
    if (Array.isArray(node)) return `[${list(node.map(padded))}]`;
    const entries = random
      .shuffled(edit(node.entries))
      .map(
        ([name, item, aliases = []]) =>
          `${space()}${text(random.pick([name, ...aliases]))}${space()}:${padded(item)}`,
      );
    return `{${list(entries)}}`;
  };
  const padded = (node: Wire): string => space() + visit(node) + space();
  return padded(wire);
}
