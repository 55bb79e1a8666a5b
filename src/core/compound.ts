import { pathKey } from "./access.js";
import { GettyError, type PathKey, quote, within } from "./error.js";
import { invalidLength, mismatch, outOfOrder } from "./faults.js";
import type { Shape } from "./format.js";
import type { MapSerializer, SeqSerializer, StructSerializer } from "./serializer.js";
import { keyText } from "./string-keys.js";
import type { TypeLike } from "./type.js";
import type { Writing } from "./writing.js";

/** Where a value stands in the user's data, when that is not its wire key. */
export type SourcePath = PathKey | PathKey[];

/** An entry that is held back, to be sorted or merged with others. */
export type Entry = [
  key: unknown,
  value: unknown,
  keyType?: TypeLike | undefined,
  valueType?: TypeLike | undefined,
  path?: SourcePath | undefined,
];

export function duplicateKey(key: unknown): GettyError {
  return new GettyError("DuplicateField", `duplicate key ${quote(key)}`);
}

/** An open container of the output. It keeps the count, so that encoders need no stack. */
export class Compound implements SeqSerializer, MapSerializer, StructSerializer {
  count = 0;
  #depth: number;
  /** The key that waits for its value. */
  #key: [key: unknown, type: TypeLike | undefined] | undefined;
  /** The keys that were converted or held back: `1` and `"1"` must not become one key. */
  #keys: Set<unknown> | undefined;
  readonly #held: Entry[] | undefined;

  /** With `take`, the entries are held back and handed to it at the end. */
  constructor(
    readonly writing: Writing,
    readonly shape: Shape,
    readonly length: number | undefined,
    readonly take?: (entries: Entry[]) => void,
  ) {
    this.#depth = writing.depth;
    this.#held = take && [];
  }

  serializeElement(value: unknown, type?: TypeLike): void {
    const { writing } = this;
    this.#checkOpen();
    const index = this.count++;
    try {
      writing.encoder.beginElement?.(index);
      writing.pending = true;
      writing.serialize(value, type);
    } catch (error) {
      throw writing.fail(within(error, index));
    }
  }

  serializeKey(key: unknown, type?: TypeLike): void {
    if (this.#key) throw outOfOrder();
    this.#key = [key, type];
  }

  serializeValue(value: unknown, type?: TypeLike): void {
    const key = this.#key;
    if (!key) throw outOfOrder();
    this.#key = undefined;
    this.serializeEntry(key[0], value, key[1], type);
  }

  serializeField(name: string, value: unknown, type?: TypeLike, path?: SourcePath): void {
    if (typeof name !== "string") throw mismatch("a field name", name);
    this.serializeEntry(name, value, undefined, type, path);
  }

  serializeEntry(
    key: unknown,
    value: unknown,
    keyType?: TypeLike,
    valueType?: TypeLike,
    path: SourcePath = pathKey(key, this.count),
  ): void {
    this.#checkOpen();
    try {
      if (this.#held)
        this.count = this.#held.push(this.toHold([key, value, keyType, valueType, path]));
      else {
        this.beginEntry(key, keyType);
        this.writing.serialize(value, valueType);
      }
    } catch (error) {
      throw this.writing.fail(within(error, path));
    }
  }

  /** Writes a key, after which the caller writes the value. */
  beginEntry(key: unknown, type?: TypeLike): void {
    this.writing.encoder.writeKey!(this.#nameOf(key, type), this.count++);
    this.writing.pending = true;
  }

  /** The entry with its key as it will be written. */
  protected toHold(entry: Entry): Entry {
    entry[0] = this.#nameOf(entry[0], entry[2]);
    entry[2] = undefined;
    return entry;
  }

  end(): void {
    const { writing, length, count } = this;
    this.#checkOpen();
    if (this.#key) throw outOfOrder();
    if ((length ?? count) !== count)
      throw invalidLength(`expected ${length} elements, found ${count}`);
    this.#depth = -1;
    writing.depth--;
    if (this.#held) this.take!(this.#held);
    else writing.encoder.end(this.shape, count);
  }

  #checkOpen(): void {
    if (this.writing.depth !== this.#depth) throw outOfOrder();
  }

  #nameOf(key: unknown, type: TypeLike | undefined): string {
    const isName = !type && typeof key === "string";
    const text = isName ? key : keyText(this.writing, key, type);
    if (!isName || this.#held) this.claimKey(text);
    return text;
  }

  protected claimKey(key: unknown): void {
    this.#keys ??= new Set();
    if (this.#keys.has(key)) throw duplicateKey(key);
    this.#keys.add(key);
  }
}
