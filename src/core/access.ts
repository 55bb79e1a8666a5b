import type { MapAccess, SeqAccess, UnionAccess } from "./deserializer.js";
import { type GettyError, type PathKey, startingAt, within } from "./error.js";
import { outOfOrder, tooFew } from "./faults.js";
import type { Decoder, Width } from "./format.js";
import type { Reading } from "./reading.js";
import { KeyDecoder } from "./string-keys.js";
import type { Infer, TypeLike } from "./type.js";

/** A key as a step of a path. Keys that are not text or numbers go by their entry's index. */
export function pathKey(key: unknown, index: number): PathKey {
  if (typeof key === "string" || typeof key === "number") return key;
  return typeof key === "bigint" || typeof key === "boolean" ? `${key}` : index;
}

/** An open container of the input. It keeps the count, so that decoders need no stack. */
export class Access implements SeqAccess, MapAccess, UnionAccess {
  /** The number of entries read so far. */
  index = 0;
  /** The answer to `hasNext`, kept until the entry is read. */
  ready: boolean | undefined = undefined;
  /** The key whose value comes next. */
  key: PathKey | undefined = undefined;
  keyPosition = 0;

  constructor(
    readonly reading: Reading,
    readonly decoder: Decoder,
    readonly container: "seq" | "map",
    readonly length?: number,
  ) {}

  hasNext(): boolean {
    this.ready ??=
      this.length === undefined
        ? this.decoder.hasNext!(this.container, this.index)
        : this.index < this.length;
    return this.ready;
  }

  nextElement<S extends TypeLike>(type: S): Infer<S> {
    this.beginEntry();
    this.key = this.index;
    return this.nextValue(type);
  }

  nextName(): string {
    this.beginEntry();
    this.key = this.decoder.readKey!();
    return this.key;
  }

  nextKey<S extends TypeLike>(type: S): Infer<S> {
    const { reading } = this;
    const name = this.nextName();
    const { decoder } = reading;
    reading.decoder = new KeyDecoder(name, this.keyPosition, reading.settings.maxDigits);
    reading.pending = true;
    try {
      return reading.deserialize(type);
    } catch (error) {
      throw within(error, name);
    } finally {
      reading.decoder = decoder;
    }
  }

  nextValue<S extends TypeLike>(type: S): Infer<S> {
    if (this.key === undefined) throw outOfOrder();
    try {
      this.reading.pending = true;
      const value = this.reading.deserialize(type);
      this.advance();
      return value;
    } catch (error) {
      throw within(error, this.key);
    }
  }

  variant(_width?: Width): string | number {
    return this.nextName();
  }

  payload<S extends TypeLike>(type: S): Infer<S> {
    return this.nextValue(type);
  }

  /** Passes over the value of the last key. */
  skipValue(): void {
    try {
      this.reading.pending = true;
      this.reading.skipValue();
    } catch (error) {
      throw within(error, this.key);
    }
    this.advance();
  }

  /** Passes over the next key, if this is a map, and counts its entry as read. */
  skipKey(): void {
    if (this.container === "map") this.decoder.readKey!();
    this.advance();
  }

  /** Moves on to the next entry, once the current one has been read. */
  advance(): void {
    this.index++;
    this.ready = this.key = undefined;
  }

  /** Points an error at the last key. */
  atKey(error: GettyError): GettyError {
    return startingAt(error, this.keyPosition);
  }

  protected beginEntry(): void {
    if (this.container === "map" && this.key !== undefined) throw outOfOrder();
    if (!this.hasNext()) throw tooFew(this.index);
    this.keyPosition = this.decoder.position;
  }
}
