import { literal, type ReadSnippets, type WriteSnippets } from "../../core/emitter.js";
import { shortcuts } from "../../types/shortcuts/shortcuts.js";
import { wordsOf } from "./words.js";

// Only known text is inline. The rest are calls, because a new function runs slowly until the
// engine has optimised it, which takes the longer the larger it is.

/** Tests for `text` at `start`, and moves the cursor to `end`. */
function consume(text: string, start: string, end: string): string {
  const tests = wordsOf(text)?.map(
    ([accessor, offset, value]) => `view.get${accessor}(${start}+${offset},true)===${value}&&`,
  );
  return tests ? `${tests.join("")}(p=${start}+${text.length},r.position=${end})` : "false";
}

export const readSnippets: ReadSnippets = {
  prelude: "const b=r.bytes,view=r.view;",
  open: (container) => `b[start]===${container === "seq" ? 0x5b : 0x7b}&&++r.position`,
  hasElement: '(i&&b[p=r.position]===44&&b[++p]>32&&b[p]!==93?r.position=p:r.hasNext("seq",i))',
  beforeKey: "q=i&&view.getInt16(p=r.position)===0x2c22?p+1:r.findKey(i);",
  key: (name) => consume(`${literal(name)}:`, "q", "b[p]>32?p:r.spaceEnd(p)"),
  mapEnd: "r.peek()===125&&++r.position",
  constant: (value) => consume(JSON.stringify(value), "r.position", "p"),
  string: "r.tryString()",
  int: (min, max) => `r.tryInt(${min},${max})`,
  float: (limit, ref) => `${ref(shortcuts.scan)}(r,${limit})`,
};

/** Writes `text`, behind a comma unless `index` is zero. Where the buffer has to grow, `call` sees to it. */
function produce(text: string, call: string, index?: string): string {
  const stores = wordsOf(text)?.map(
    ([accessor, offset, value]) => `view.set${accessor}(p+${offset},${value},true),`,
  );
  const comma = index ? `${index}&&view.setUint8(p++,44),` : "";
  return stores
    ? `plain&&(p=o.position)+${text.length}<o.limit?(view=o.view,${comma}${stores.join("")}o.position=p+${text.length}):${call}`
    : call;
}

export const writeSnippets: WriteSnippets = {
  prelude: "let o=w.output,plain=w.isPlain,view;",
  mark: produce,
  key: (name) => produce(`${literal(name)}:`, `w.writeKey(${literal(name)},i)`, "i"),
  constant: (value, call) => produce(JSON.stringify(value), call),
};
