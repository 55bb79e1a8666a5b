import { literal, type ReadSnippets, type WriteSnippets } from "../../core/emitter.js";
import { utf8Encoder } from "../../io/text.js";
import { type Word, wordsOf } from "./words.js";

// Only known text is inline. The rest are calls, because a new function runs slowly until the
// engine has optimised it, which takes the longer the larger it is.

/** Text outside ASCII is left to the general route. */
const asciiWords = (text: string): Word[] | undefined =>
  /[^ -~]/.test(text) ? undefined : wordsOf(utf8Encoder.encode(text));

/** Tests for `text` at `start`, and moves the cursor to `end`. */
function consume(text: string, start: string, end: string): string {
  const tests = asciiWords(text)?.map(
    ([accessor, offset, value]) => `view.get${accessor}(${start}+${offset},true)===${value}&&`,
  );
  return tests ? `${tests.join("")}(p=${start}+${text.length},r.position=${end})` : "false";
}

export const readSnippets: ReadSnippets = {
  prelude: "const b=r.bytes,view=r.view;",
  open: (container) => `b[start]===${container === "seq" ? 0x5b : 0x7b}&&++r.position`,
  hasElement: "r.hasElement(i)",
  beforeKey: "q=i&&view.getInt16(p=r.position)===0x2c22?p+1:r.findKey(i);",
  key: (name) => consume(`${literal(name)}:`, "q", "b[p]>32?p:r.spaceEnd(p)"),
  mapEnd: "r.peek()===125&&++r.position",
  constant: (value) => consume(JSON.stringify(value), "r.position", "p"),
  string: "r.tryString()",
  boolean: "r.tryBool()",
  int: (min, max) => `r.tryInt(${min},${max})`,
  float: (limit) => `r.tryFloat(${limit})`,
};

export const writeSnippets: WriteSnippets = {
  prelude: "const o=w.output,plain=w.isPlain;",
  mark: (mark, call) =>
    `plain&&(p=o.position)<o.limit?${mark === "," ? "at&&" : ""}(o.bytes[p]=${mark.charCodeAt(0)},o.position=p+1):${call}`,
  key(name, index) {
    const general = `w.writeKey(${literal(name)},${index});`;
    const text = `${index && index !== "i" ? "," : ""}${literal(name)}:`;
    const stores = asciiWords(text)?.map(
      ([accessor, offset, value]) => `u.set${accessor}(p+${offset},${value},true);`,
    );
    // Where the buffer has to grow, the general route sees to it.
    return stores
      ? `if(plain&&(p=o.position)+${text.length}<o.limit){const u=o.view;${index === "i" ? "if(i)u.setUint8(p++,44);" : ""}${stores.join("")}o.position=p+${text.length}}else ${general}`
      : general;
  },
};
