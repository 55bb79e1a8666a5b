import type { ReadSnippets, WriteSnippets } from "../../compile/snippets.js";
import { literal } from "../../compile/unit.js";
import { wordsOf } from "../../compile/words.js";
import { utf8Encoder } from "../../io/text.js";

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** Tests for `text` at `start` and moves past it. Text outside ASCII is left to the visitor route. */
function consume(text: string, start: string, then: string): string {
  if (!isAscii(text)) return "false";
  const tests = wordsOf(utf8Encoder.encode(text)).map(
    ([accessor, offset, value]) => `view.get${accessor}(${start}+${offset},true)===${value}`,
  );
  return `(${tests.join("&&")}&&(r.position=${start}+${text.length},${then}true))`;
}

export const readSnippets: ReadSnippets = {
  prelude: "const b=r.bytes,view=r.view;",
  open: (container) => `b[start]===${container === "seq" ? 0x5b : 0x7b}&&(r.position++,true)`,
  hasElement: "r.hasElement(i)",
  beforeKey: "q=i&&view.getInt16(p=r.position)===0x2c22?p+1:r.findKey(i);",
  key: (name) => consume(`${literal(name)}:`, "q", "b[r.position]>32||r.peek(),"),
  mapEnd: "r.peek()===125&&(r.position++,true)",
  constant: (value) => consume(JSON.stringify(value), "r.position", ""),
  string: "(b[r.position]===34?r.scanString():undefined)",
  boolean: `(${consume("true", "r.position", "")}||(${consume("false", "r.position", "")}?false:undefined))`,
  int: (min, max) => `r.tryInt(${min},${max})`,
  float: (limit) => `r.tryFloat(${limit})`,
};

export const writeSnippets: WriteSnippets = {
  prelude: "const o=w.output,plain=w.isPlain;",
  key(name, index) {
    const general = `w.writeKey(${literal(name)},${index});`;
    const text = `${index && index !== "i" ? "," : ""}${literal(name)}:`;
    if (!isAscii(text)) return general;
    const stores = wordsOf(utf8Encoder.encode(text)).map(
      ([accessor, offset, value]) => `o.view.set${accessor}(p+${offset},${value},true);`,
    );
    return `if(plain){if(o.position+${text.length}>=o.limit)o.reserve(${text.length + 1});p=o.position;${index === "i" ? "if(i)o.bytes[p++]=44;" : ""}${stores.join("")}o.position=p+${text.length}}else ${general}`;
  },
};
