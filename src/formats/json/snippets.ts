import type { ReadSnippets, WriteSnippets } from "../../compile/snippets.js";
import { literal } from "../../compile/unit.js";
import { packText } from "./known-text.js";

// These are calls, not inline code: a new function runs slowly until the engine has optimised it,
// which takes the longer the larger it is, while the methods are shared and already fast.

export const readSnippets: ReadSnippets = {
  open: (container) => `r.tryByte(${container === "seq" ? 0x5b : 0x7b})`,
  hasElement: "r.hasElement(i)",
  key(name, ref) {
    const known = packText(`${literal(name)}:`);
    return known ? `r.tryKey(${ref(known)},i)` : "false";
  },
  mapEnd: "r.tryByte(125)",
  constant(value, ref) {
    const known = packText(JSON.stringify(value));
    return known ? `r.tryText(${ref(known)})` : "false";
  },
  string: "r.tryString()",
  boolean: "r.tryBool()",
  int: (min, max) => `r.tryInt(${min},${max})`,
  float: (limit) => `r.tryFloat(${limit})`,
};

export const writeSnippets: WriteSnippets = {
  key: (name, index, ref) =>
    `w.writeKey(${literal(name)},${index},${ref(packText(`${literal(name)}:`))});`,
};
