import { pathKey } from "./access.js";
import { GettyError, type PathKey, quote, within } from "./error.js";
import { invalidLength, mismatch } from "./faults.js";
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

/** Takes the entries of a map or a struct, whether it writes them or holds them back. */
export abstract class EntrySink implements MapSerializer, StructSerializer {
  /** The key that waits for its value. */
  protected held: [key: unknown, type: TypeLike | undefined] | undefined;

  abstract serializeEntry(...entry: Entry): void;
  abstract end(): void;

  serializeKey(key: unknown, type?: TypeLike): void {
    if (this.held) throw invalidLength("a key has no value");
    this.held = [key, type];
  }

  serializeValue(value: unknown, type?: TypeLike): void {
    const { held } = this;
    if (!held) throw invalidLength("a value has no key");
    this.held = undefined;
    this.serializeEntry(held[0], value, held[1], type);
  }

  serializeField(name: string, value: unknown, type?: TypeLike, path?: SourcePath): void {
    if (typeof name !== "string") throw mismatch("a field name", name);
    this.serializeEntry(name, value, undefined, type, path);
  }
}

/** Holds entries back and hands them all to `take` at the end. */
export class HeldEntries extends EntrySink {
  readonly #entries: Entry[] = [];
  #ended = false;

  constructor(
    readonly writing: Writing,
    readonly length: number | undefined,
    readonly take: (entries: Entry[]) => void,
  ) {
    super();
  }

  serializeEntry(...entry: Entry): void {
    if (this.#ended) throw outOfOrder();
    this.#entries.push(entry);
  }

  end(): void {
    if (this.#ended || this.held) throw outOfOrder();
    checkCount(this.length, this.#entries.length);
    this.#ended = true;
    this.writing.depth--;
    this.take(this.#entries);
  }
}

function outOfOrder(): GettyError {
  return invalidLength("a container is written out of order");
}

function checkCount(declared: number | undefined, count: number): void {
  if ((declared ?? count) !== count)
    throw invalidLength(`expected ${declared} elements, found ${count}`);
}

export function duplicateKey(key: unknown): GettyError {
  return new GettyError("DuplicateField", `duplicate key ${quote(key)}`);
}

/** An open container of the output. It keeps the count, so that encoders need no stack. */
export class Compound extends EntrySink implements SeqSerializer {
  count = 0;
  #depth: number;
  /** The text of the converted keys: `1` and `"1"` must not become one key. */
  #keys: Set<string> | undefined;

  constructor(
    readonly writing: Writing,
    readonly shape: Shape,
    readonly length: number | undefined,
  ) {
    super();
    this.#depth = writing.depth;
  }

  serializeElement(value: unknown, type?: TypeLike): void {
    this.#checkOpen();
    this.writing.encoder.beginElement?.(this.count);
    this.#write(value, type, this.count++);
  }

  serializeEntry(
    key: unknown,
    value: unknown,
    keyType?: TypeLike,
    valueType?: TypeLike,
    path?: SourcePath,
  ): void {
    const step = path ?? pathKey(key, this.count);
    this.#checkOpen();
    try {
      this.beginEntry(key, keyType);
    } catch (error) {
      throw this.writing.fail(within(error, step));
    }
    this.#write(value, valueType, step);
  }

  /** Writes a key, after which the caller writes the value. */
  beginEntry(key: unknown, type?: TypeLike): void {
    const { writing } = this;
    const { encoder } = writing;
    const index = this.count++;
    const isName = !type && typeof key === "string";
    if (encoder.writeKey) encoder.writeKey(isName ? key : this.#keyText(key, type), index);
    else if (writing.selfDescribing || this.shape !== "struct") {
      encoder.beginElement?.(index);
      writing.pending = true;
      if (isName) encoder.writeString(key);
      else writing.serialize(key, type);
    }
    writing.pending = true;
  }

  end(): void {
    this.#checkOpen();
    if (this.held) throw outOfOrder();
    checkCount(this.length, this.count);
    this.writing.encoder.end(this.shape, this.count);
    this.writing.depth--;
    this.#depth = -1;
  }

  #checkOpen(): void {
    if (this.writing.depth !== this.#depth) throw outOfOrder();
  }

  #write(value: unknown, type: TypeLike | undefined, step: SourcePath): void {
    try {
      this.writing.pending = true;
      this.writing.serialize(value, type);
    } catch (error) {
      throw this.writing.fail(within(error, step));
    }
  }

  #keyText(key: unknown, type: TypeLike | undefined): string {
    const text = keyText(this.writing, key, type);
    this.#keys ??= new Set();
    if (this.#keys.has(text)) throw duplicateKey(text);
    this.#keys.add(text);
    return text;
  }
}

/** Numbers come before text, each in their natural order. */
function byKey([a]: Entry, [b]: Entry): number {
  const order = Number(typeof a === "string") - Number(typeof b === "string");
  return order || ((a as number) < (b as number) ? -1 : Number((a as number) > (b as number)));
}

/** The entry with its key as the text that it is written as. */
export function withTextKey(
  writing: Writing,
  [key, value, keyType, type, path]: Entry,
  index: number,
): Entry {
  const step = path ?? pathKey(key, index);
  try {
    return [
      !keyType && typeof key === "string" ? key : keyText(writing, key, keyType),
      value,
      undefined,
      type,
      step,
    ];
  } catch (error) {
    throw within(error, step);
  }
}

/** Writes entries whose keys may clash, and refuses a clash. */
export function writeDistinct(sink: EntrySink, entries: Entry[]): void {
  const keys = new Set<unknown>();
  for (const entry of entries) {
    if (keys.has(entry[0])) throw within(duplicateKey(entry[0]), entry[4]);
    keys.add(entry[0]);
    sink.serializeEntry(...entry);
  }
  sink.end();
}

export function writeSorted(writing: Writing, shape: Shape, given: Entry[]): void {
  const entries = writing.encoder.writeKey
    ? given.map((entry, i) => withTextKey(writing, entry, i))
    : given;
  writing.pending = true;
  writeDistinct(writing.begin(shape, entries.length), entries.sort(byKey));
}
