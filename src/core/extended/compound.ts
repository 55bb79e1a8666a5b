import { Compound, type Entry } from "../compound.js";
import type { TypeLike } from "../type.js";

/** An open container whose keys are written like values, or are not stored at all. */
export class ValueKeyCompound extends Compound {
  override beginEntry(key: unknown, type?: TypeLike): void {
    const { writing } = this;
    const index = this.count++;
    if (writing.selfDescribing || this.shape !== "struct") {
      writing.encoder.beginElement?.(index);
      writing.pending = true;
      if (!type && typeof key === "string") writing.encoder.writeString(key);
      else writing.serialize(key, type);
    }
    writing.pending = true;
  }

  protected override toHold(entry: Entry): Entry {
    return entry;
  }
}
