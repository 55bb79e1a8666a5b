// A cache of keys by their bytes. A key that came before is far quicker to use as a property.

const SLOTS = 1024;

/** The words of a slot: the length, then the bytes, of which the last four may overlap. */
const WORDS = 16;

export const recentKeys: (string | undefined)[] = /* @__PURE__ */ Array(SLOTS).fill(undefined);

const spellings = /* @__PURE__ */ new Int32Array(SLOTS * WORDS);

/**
 * The slot for the key that lies in `view` from `start` to `end`, quotes included. It is emptied
 * if it held another. Gives -1 for a key that cannot be kept.
 */
export function slotFor(view: DataView, start: number, end: number): number {
  const length = end - start;
  if (length < 4 || length > (WORDS - 2) * 4) return -1;
  const last = view.getInt32(end - 4, true);
  const slot =
    Math.imul(view.getInt32(start, true) + length + Math.imul(last, 31), 0x9e3779b1) >>> 22;
  let at = slot * WORDS;
  // A byte above 0x7f stands for many characters, so it counts as a difference.
  let differences = spellings[at]! ^ length;
  spellings[at] = length;
  for (let i = start; i < end; i += 4) {
    const word = i < end - 4 ? view.getInt32(i, true) : last;
    differences |= (spellings[++at]! ^ word) | (word & 0x80808080);
    spellings[at] = word;
  }
  if (differences) recentKeys[slot] = undefined;
  return slot;
}
