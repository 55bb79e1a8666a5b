import { GettyError } from "../../core/error.js";
import type { Decoder, Hint, Token, Want } from "../../core/format.js";
import { ByteCursor } from "../../io/binary/cursor.js";
import { RAW } from "../../io/binary/raw.js";
import { Extension } from "./extension.js";
import { readTimestamp, TIMESTAMP } from "./timestamp.js";

/** Reads every form of the specification, the shortest or not. */
export class MsgpackDecoder extends ByteCursor implements Decoder {
  read(want: Want, hint?: Hint): Token {
    const lead = this.peekByte();
    if (want === "optional" && lead !== 0xc0) return "some";
    this.position++;
    if (lead < 0x80) return this.found("int", lead);
    if (lead < 0x90) return this.foundContainer("map", lead - 0x80);
    if (lead < 0xa0) return this.foundContainer("seq", lead - 0x90);
    if (lead < 0xc0) return this.found("string", this.takeText(lead - 0xa0));
    if (lead >= 0xe0) return this.found("int", lead - 0x100);
    return this.#readLongForm(lead, want, hint);
  }

  /** In each family of leading bytes, the size of what follows doubles from one to the next. */
  #readLongForm(lead: number, want: Want, hint: Hint): Token {
    if (lead === 0xc0) return "null";
    if (lead === 0xc1) throw new GettyError("Syntax", "the byte 0xc1 starts no MessagePack value");
    if (lead <= 0xc3) return this.found("bool", lead === 0xc3);
    if (lead <= 0xc6) {
      const size = this.takeUint(1 << (lead - 0xc4));
      return this.found("bytes", want === "ignored" ? this.take(size) : this.takeBytes(size));
    }
    if (lead <= 0xc9) return this.#readExtension(this.takeUint(1 << (lead - 0xc7)), want, hint);
    if (lead === 0xca) return this.foundFloat(this.view.getFloat32(this.take(4)), want);
    if (lead === 0xcb) return this.foundFloat(this.view.getFloat64(this.take(8)), want);
    if (lead <= 0xce) return this.found("int", this.takeUint(1 << (lead - 0xcc)));
    if (lead === 0xcf || lead === 0xd3) return this.found("int", this.takeInt64(lead === 0xd3));
    if (lead <= 0xd2) {
      const size = 1 << (lead - 0xd0);
      const unused = 32 - size * 8;
      return this.found("int", (this.takeUint(size) << unused) >> unused);
    }
    if (lead <= 0xd8) return this.#readExtension(1 << (lead - 0xd4), want, hint);
    if (lead <= 0xdb) return this.found("string", this.takeText(this.takeUint(1 << (lead - 0xd9))));
    return this.foundContainer(lead <= 0xdd ? "seq" : "map", this.takeUint(lead & 1 ? 4 : 2));
  }

  #readExtension(size: number, want: Want, hint: Hint): Token {
    const type = this.view.getInt8(this.take(1));
    if (want === "ignored") return this.found("native", this.take(size));
    if (type === TIMESTAMP && hint !== RAW) return this.found("native", readTimestamp(this, size));
    return this.found("native", new Extension(type, this.takeBytes(size)));
  }
}
