import { Compound, type Entry } from "../compound.js";
import { narrowInteger } from "../integers.js";
import type { Type, TypeLike } from "../type.js";

/** An open container whose keys are written like values, or are not stored at all. */
export class ValueKeyCompound extends Compound {
  override beginEntry(key: unknown, type?: TypeLike): void {
    const { writing } = this;
    const index = this.count++;
    // 1 and 1n are one key on the wire. A type of numbers takes only one of the two.
    const kind = (type as Type | undefined)?.kind;
    if (kind !== "int" && kind !== "float") {
      if (typeof key === "number") this.claimKey(key);
      else if (typeof key === "bigint") this.claimKey(narrowInteger(key));
    }
    if (writing.selfDescribing || this.shape !== "struct") {
      writing.encoder.beginElement?.(index);
      writing.pending = true;
      if (!type && typeof key === "string") writing.encoder.writeString(key);
      else writing.serialize(key, type);
    }
    writing.pending = true;
  }

  protected override toHold(entry: Entry): Entry {
    this.claimKey(entry[0]);
    return entry;
  }
}
