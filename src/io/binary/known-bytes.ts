/**
 * Bytes that are known in advance, packed to be compared or written in few steps. Under eight
 * bytes they are a head and a tail, which may overlap. Otherwise they are doubles, the last of
 * which overlaps the one before; none may be NaN or zero, since those do not compare by their bits.
 */
export class KnownBytes {
  readonly head: number;
  readonly tail: number;
  readonly words: Float64Array;

  /** Takes the first `size` bytes of `view`: two or more. */
  constructor(
    view: DataView,
    readonly size: number,
  ) {
    this.head = size < 4 ? view.getUint16(0, true) : view.getInt32(0, true);
    this.tail = size < 4 ? view.getUint16(size - 2, true) : view.getInt32(size - 4, true);
    this.words = new Float64Array(size < 8 ? 0 : Math.ceil(size / 8)).map((_, i) =>
      view.getFloat64(Math.min(i * 8, size - 8), true),
    );
  }

  isAt(view: DataView, start: number): boolean {
    const { size, words } = this;
    const end = start + size;
    if (size < 4)
      return (
        view.getUint16(start, true) === this.head && view.getUint16(end - 2, true) === this.tail
      );
    if (size < 8)
      return view.getInt32(start, true) === this.head && view.getInt32(end - 4, true) === this.tail;
    let i = 0;
    for (let at = start; at < end - 8; at += 8)
      if (view.getFloat64(at, true) !== words[i++]) return false;
    return view.getFloat64(end - 8, true) === words[i];
  }

  putAt(view: DataView, start: number): void {
    const { size, words } = this;
    const end = start + size;
    if (size < 4) {
      view.setUint16(start, this.head, true);
      view.setUint16(end - 2, this.tail, true);
    } else if (size < 8) {
      view.setInt32(start, this.head, true);
      view.setInt32(end - 4, this.tail, true);
    } else {
      let i = 0;
      for (let at = start; at < end - 8; at += 8) view.setFloat64(at, words[i++]!, true);
      view.setFloat64(end - 8, words[i]!, true);
    }
  }
}
