import { Compound, type Entry } from "../compound.js";
import { invalidLength } from "../faults.js";
import type { Shape, Width } from "../format.js";
import type { TypeLike } from "../type.js";
import { Writing } from "../writing.js";
import { ValueKeyCompound } from "./compound.js";

/** Writing for any format: with the encoder's optional methods, keys that are values, or no self-description. */
export class ExtendedWriting extends Writing {
  /** The format may put `length` into a header, so it cannot wait for the count at the end. */
  override begin(
    shape: Shape,
    length: number | undefined,
    take?: (entries: Entry[]) => void,
  ): Compound {
    if (length !== undefined && !(Number.isInteger(length) && length >= 0))
      throw invalidLength("a length is a whole number");
    return super.begin(shape, length, take);
  }

  protected override compound(
    shape: Shape,
    length: number | undefined,
    take: ((entries: Entry[]) => void) | undefined,
  ): Compound {
    return new (this.encoder.writeKey ? Compound : ValueKeyCompound)(this, shape, length, take);
  }

  /** Fields that have no names on the wire keep their places, also under `sortKeys`. */
  override serializeStruct(name: string | undefined, length: number): Compound {
    return this.selfDescribing ? super.serializeStruct(name, length) : this.begin("struct", length);
  }

  override serializeVoid(): void {
    if (this.encoder.writeVoid) this.claim().writeVoid!();
    else super.serializeVoid();
    this.pending = false;
  }

  override serializeBytes(value: Uint8Array): void {
    if (this.encoder.writeBytes && value instanceof Uint8Array) this.claim().writeBytes!(value);
    else super.serializeBytes(value);
    this.pending = false;
  }

  override serializeEnum(name: string, number?: number, width?: Width): void {
    if (!this.selfDescribing) this.serializeInt(number as number, width);
    else if (this.encoder.writeEnum && typeof name === "string") this.claim().writeEnum!(name);
    else super.serializeEnum(name);
    this.pending = false;
  }

  override serializeSome(value: unknown, type?: TypeLike): void {
    if (this.encoder.writeSome) this.claim().writeSome!();
    this.serialize(value, type);
  }

  override serializeVariant(
    name: string,
    value?: unknown,
    type?: TypeLike,
    number?: number,
    width?: Width,
    path?: string[],
  ): void {
    const isEmpty = value === undefined && !type;
    if (!this.selfDescribing) {
      this.serializeEnum(name, number, width);
      this.pending = true;
      const payload = this.begin("struct", 1);
      if (isEmpty) {
        payload.beginEntry(name);
        this.serializeVoid();
      } else payload.serializeField(name, value, type, path);
      payload.end();
    } else if (isEmpty && this.encoder.writeEnum && !this.inlining) this.serializeEnum(name);
    else super.serializeVariant(name, value, type, number, width, path);
  }

  override serializeNative(value: unknown): void {
    const encoder = this.claim();
    // It counts as a level, but is most often a leaf, so it may itself lie one past the limit.
    this.depth--;
    this.descend();
    this.depth++;
    this.pending = true;
    const written = encoder.writeNative?.(value, this);
    this.depth--;
    if (!written) super.serializeNative(value);
    this.pending = false;
  }
}
