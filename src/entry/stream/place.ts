/** The size of a part of `text` as UTF-8, where a lone surrogate has three bytes. */
export function utf8Size(text: string, start: number, end: number): number {
  let size = 0;
  for (let i = start; i < end; i++) {
    const code = text.codePointAt(i)!;
    size += code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (code > 0xffff) i++;
  }
  return size;
}

/** A position in a stream of text, moved along as the text is read. */
export class Place {
  /** How much text lies before it, as UTF-8. */
  bytes = 0;
  /** The same in UTF-16 code units. */
  units = 0;
  line = 1;
  column = 1;
  /** Whether a line feed here would only complete a CRLF. */
  followsReturn = false;

  /** Moves past `text`, which has `size` bytes. Lines end as in `Source.locate`. */
  advance(text: string, size: number): void {
    let last = -1;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      if (at || !this.followsReturn) this.line++;
      last = at;
    }
    for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1)) {
      if (text[at + 1] !== "\n") this.line++;
      last = Math.max(last, at);
    }
    this.column = last < 0 ? this.column + text.length : text.length - last;
    this.bytes += size;
    this.units += text.length;
    if (text) this.followsReturn = text.endsWith("\r");
  }

  /** Moves past UTF-8 that is not decoded, and need not be valid. */
  skip(utf8: Uint8Array): void {
    for (let i = 0; i < utf8.length; i++) {
      const byte = utf8[i]!;
      const units = byte >> 6 === 2 ? 0 : byte < 0xf0 ? 1 : 2;
      this.units += units;
      this.column = byte === 0x0a || byte === 0x0d ? 1 : this.column + units;
      if (byte === 0x0d || (byte === 0x0a && !this.followsReturn)) this.line++;
      this.followsReturn = byte === 0x0d;
    }
    this.bytes += utf8.length;
  }
}
