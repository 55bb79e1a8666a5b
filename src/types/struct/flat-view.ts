import type { Access } from "../../core/access.js";
import { GettyError, quote, within } from "../../core/error.js";
import { unsupported } from "../../core/faults.js";
import type { Decoder, Hint, Token, Want } from "../../core/format.js";
import type { Reading } from "../../core/reading.js";
import { SkipMemo } from "../../core/skip.js";

export interface FlatEntry {
  readonly key: string;
  readonly keyPosition: number;
  /** The decoder's mark at the value. */
  readonly mark: unknown;
}

/**
 * One map of the input, shared between several values. Each reads it as its own map and sees only
 * the entries that it names. Values are read from the input itself by rewinding, so that nothing
 * is lost to a generic tree.
 */
export class FlatView implements Decoder {
  position: number;
  value: unknown;
  /** The entries that nobody has claimed yet. */
  left: readonly FlatEntry[];
  /** The entry that holds a value which turns out not to be a map. */
  valueKey: string | undefined;
  #shown: readonly FlatEntry[] = [];
  #key = "";
  /** Where the value under `valueKey` starts, if that is being read. */
  #wrapped: number | undefined;
  readonly #start: number;
  readonly #base: Decoder;
  readonly #end: unknown;

  /** Reads past the map at the cursor, noting where each entry is. */
  constructor(
    readonly reading: Reading,
    expecting: string,
  ) {
    const base = reading.decoder;
    const entries: FlatEntry[] = [];
    this.position = this.#start = base.position;
    reading.skipMemo ??= new SkipMemo(reading);
    reading.deserializeMap({
      expecting,
      visitMap(map: Access) {
        while (map.hasNext()) {
          entries.push({ key: map.nextName(), keyPosition: map.keyPosition, mark: base.mark() });
          map.skipValue();
        }
      },
    });
    this.left = entries;
    this.#base = base;
    this.#end = base.mark();
  }

  /** Makes this view the value at the cursor. */
  offer(): void {
    this.position = this.#start;
    this.reading.decoder = this;
    this.reading.pending = true;
  }

  /** Leaves the cursor behind the map. */
  close(): void {
    this.#base.rewind(this.#end);
    this.reading.decoder = this.#base;
    this.reading.pending = false;
  }

  read(want: Want, hint?: Hint): Token {
    const { left, valueKey } = this;
    const names = hint as readonly string[] | undefined;
    const isWrapped = left.length === 1 && left[0]!.key === valueKey;
    this.reading.decoder = this.#base;
    if (
      !["map", "struct", "union", "any", "ignored"].includes(want) ||
      (want === "any" && isWrapped)
    )
      return this.#readWrapped(want, hint);
    let shown = names ? left.filter((entry) => names.includes(entry.key)) : left;
    if (want === "union") shown = shown.slice(0, 1);
    const claimed = new Set(shown);
    this.#shown = shown;
    this.left = left.filter((entry) => !claimed.has(entry));
    this.#wrapped = undefined;
    this.value = undefined;
    return "map";
  }

  #readWrapped(want: Want, hint: Hint): Token {
    const { valueKey } = this;
    if (valueKey === undefined)
      throw unsupported("a flattened value must be read as a struct or a map");
    const entry = this.left.find(({ key }) => key === valueKey);
    if (!entry) throw new GettyError("MissingField", `missing field ${quote(valueKey)}`);
    this.left = this.left.filter((other) => other !== entry);
    this.#base.rewind(entry.mark);
    this.#wrapped = this.#base.position;
    const token = this.#base.read(want, hint);
    this.value = this.#base.value;
    return token;
  }

  /** Moves an error into the entry under `valueKey`, if that is where it arose. */
  placeError(thrown: unknown): unknown {
    if (this.#wrapped === undefined) return thrown;
    const error = within(thrown, this.valueKey);
    if (error.offset === this.#start) error.offset = this.#wrapped;
    return error;
  }

  hasNext(container: "seq" | "map", index: number): boolean {
    if (this.#wrapped !== undefined) return this.#base.hasNext!(container, index);
    const entry = this.#shown[index];
    if (!entry) return false;
    this.#key = entry.key;
    this.position = entry.keyPosition;
    this.#base.rewind(entry.mark);
    return true;
  }

  readKey(): string {
    return this.#key;
  }

  mark(): unknown {
    return [this.left, this.position];
  }

  rewind(mark: unknown): void {
    [this.left, this.position] = mark as [FlatEntry[], number];
  }
}
