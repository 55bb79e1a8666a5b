import { Access, pathKey } from "../access.js";
import { invalidType } from "../faults.js";
import type { Width } from "../format.js";
import type { Infer, TypeLike } from "../type.js";

/** An open container whose keys are read like values, or are not stored at all. */
export class ValueKeyAccess extends Access {
  /** The keys, where the format stores none. */
  names: readonly string[] | undefined = undefined;

  override nextName(): string {
    if (!this.names && this.decoder.readKey) return super.nextName();
    this.beginEntry();
    this.key = this.names?.[this.index] ?? this.#stringValue();
    return this.key;
  }

  override nextKey<S extends TypeLike>(type: S): Infer<S> {
    if (this.names || this.decoder.readKey) return super.nextKey(type);
    this.beginEntry();
    this.reading.pending = true;
    const key = this.reading.deserialize(type);
    this.key = pathKey(key, this.index);
    return key;
  }

  override variant(width?: Width): string | number {
    const { reading } = this;
    if (reading.selfDescribing) return this.nextName();
    this.beginEntry();
    reading.pending = true;
    reading.token("enum", width);
    this.key = Number(this.decoder.value);
    return this.key;
  }

  override skipKey(): void {
    this.reading.pending = true;
    if (this.container === "map" && this.decoder.readKey?.() === undefined)
      this.reading.skipValue();
    this.advance();
  }

  #stringValue(): string {
    this.reading.pending = true;
    if (this.reading.token("string") === "string") return this.decoder.value as string;
    throw this.atKey(invalidType("a string key", "another type"));
  }
}
