import { createDocument } from "./document.js";
import { parseTree, printTree } from "./syntax-tree.js";

const FEWEST_ITEMS = 50;
const CHUNK_SIZE = 2 ** 16;

const childrenOf = (node) => node.elements ?? node.entries?.map((entry) => entry.value) ?? [];

/** The long array with the most text, as the texts of its items. */
function largestArray(node) {
  if (node.elements?.length >= FEWEST_ITEMS) return node.elements.map((item) => printTree(item));
  const size = (items) => items.join().length;
  const candidates = childrenOf(node).map(largestArray).filter(Boolean);
  return candidates.sort((a, b) => size(b) - size(a))[0];
}

/** The document's main array as a document of its own, which also has the text of each item. */
export function mainArray({ name, text }) {
  const itemTexts = largestArray(parseTree(text));
  return itemTexts && { ...createDocument(name, `[${itemTexts.join()}]`), itemTexts };
}

/** The text as bytes, whole and in the chunks that a file stream gives. */
export function asChunks(text) {
  const bytes = Buffer.from(text);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE)
    chunks.push(bytes.subarray(at, at + CHUNK_SIZE));
  return { bytes, chunks };
}

/** The path of the last scalar in the text, as keys and indexes. */
export function lastPath(text) {
  const path = [];
  for (let node = parseTree(text); childrenOf(node).length > 0; node = childrenOf(node).at(-1))
    path.push(node.entries?.at(-1).key ?? node.elements.length - 1);
  return path;
}
