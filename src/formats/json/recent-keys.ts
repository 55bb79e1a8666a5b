// A cache of keys by their bytes, quotes included, which lie in `view` from `start` to `end`.

const SLOTS = 1024;

/** The words of a slot: the length, the last four bytes, then the bytes before those. */
const WORDS = 16;

const keys: (string | undefined)[] = /* @__PURE__ */ Array(SLOTS).fill(undefined);
const spellings = /* @__PURE__ */ new Int32Array(SLOTS * WORDS);

/** Gives -1 for a key that is too short or too long to keep. */
export function slotOf(view: DataView, start: number, end: number): number {
  const length = end - start;
  if (length < 4 || length > (WORDS - 2) * 4) return -1;
  return (
    Math.imul(
      view.getInt32(start, true) + length + Math.imul(view.getInt32(end - 4, true), 31),
      0x9e3779b1,
    ) >>> 22
  );
}

export function recallKey(
  view: DataView,
  start: number,
  end: number,
  slot: number,
): string | undefined {
  let word = slot * WORDS;
  if (
    slot < 0 ||
    spellings[word++] !== end - start ||
    spellings[word++] !== view.getInt32(end - 4, true)
  )
    return undefined;
  for (let i = start; i < end - 4; i += 4)
    if (spellings[word++] !== view.getInt32(i, true)) return undefined;
  return keys[slot];
}

export function keepKey(
  view: DataView,
  start: number,
  end: number,
  slot: number,
  key: string,
): string {
  if (slot < 0) return key;
  let word = slot * WORDS;
  let bits = view.getInt32(end - 4, true);
  spellings[word++] = end - start;
  spellings[word++] = bits;
  for (let i = start; i < end - 4; i += 4) {
    spellings[word] = view.getInt32(i, true);
    bits |= spellings[word++]!;
  }
  // A byte above 0x7f stands for many characters.
  keys[slot] = bits & 0x80808080 ? undefined : key;
  return key;
}

export function forgetKeys(): void {
  keys.fill(undefined);
}
