/** A run of bytes that one `DataView` call reads or writes, little-endian. */
export type Word = [accessor: "Float64" | "Int32" | "Uint8", offset: number, value: number];

/**
 * Covers known bytes with as few words as will do; the last may overlap the one before. As doubles,
 * the bytes must be neither NaN nor all zero, which holds for ASCII text without control characters.
 */
export function wordsOf(bytes: Uint8Array): Word[] {
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const [accessor, size] =
    length < 4
      ? (["Uint8", 1] as const)
      : length < 8
        ? (["Int32", 4] as const)
        : (["Float64", 8] as const);
  return Array.from({ length: Math.ceil(length / size) }, (_, i) => {
    const offset = Math.min(i * size, length - size);
    return [accessor, offset, view[`get${accessor}`](offset, true)];
  });
}
