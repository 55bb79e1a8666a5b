// A parsed value loses number spellings, escapes and the order of integer keys. This tree keeps
// them, so a document can be laid out again without changing what a reader has to do.

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s"[\]{},:]+/g;
const KIND_BY_FIRST_CHARACTER = { '"': "string", t: "boolean", f: "boolean", n: "null" };

/** `text` must be valid JSON: separators are skipped unchecked. */
export function parseTree(text) {
  const tokens = text.match(TOKEN);
  let position = 0;

  function readUntil(closer, readItem) {
    const items = [];
    while (tokens[position] !== closer) items.push(readItem());
    position++;
    return items;
  }

  function readEntry() {
    const keyLiteral = tokens[position++];
    return { key: JSON.parse(keyLiteral), keyLiteral, value: readNode() };
  }

  function readNode() {
    const literal = tokens[position++];
    if (literal === "[") return { kind: "array", elements: readUntil("]", readNode) };
    if (literal === "{") return { kind: "object", entries: readUntil("}", readEntry) };
    return { kind: KIND_BY_FIRST_CHARACTER[literal[0]] ?? "number", literal };
  }

  return readNode();
}

export function printTree(tree, { indent = "", orderEntries = (entries) => entries } = {}) {
  const colon = indent ? ": " : ":";

  function print(node, lineStart) {
    if (node.literal) return node.literal;
    const inner = lineStart + indent;
    const printEntry = (entry) => entry.keyLiteral + colon + print(entry.value, inner);
    const [open, items, close] =
      node.kind === "array"
        ? ["[", node.elements.map((element) => print(element, inner)), "]"]
        : ["{", orderEntries(node.entries).map(printEntry), "}"];
    if (items.length === 0) return open + close;
    return open + inner + items.join(`,${inner}`) + lineStart + close;
  }

  return print(tree, indent ? "\n" : "");
}
