/** A place in text that is held as one byte a character, and closed by a zero. */
export interface NarrowCursor {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly maxDigits: number;
  position: number;
  /** Whether the last number had neither a fraction nor an exponent. */
  isInteger: boolean;
  /** The text from `start` to the cursor. */
  textFrom(start: number): string;
  /** Moves past a string in quotes, and says whether it has an escape. */
  skipString(): boolean;
  /** The string in quotes from `start` to the cursor. With `decodes` it is new, and has no escapes. */
  cut(start: number, decodes: boolean): string;
}

/**
 * Quicker ways for a text format to get the same results. Each is filled in by the types that
 * gain from it, so that a program without those types does not carry it.
 */
export const shortcuts: {
  /** Moves past a numeral and gives the nearest double, if that is below `limit` in magnitude. */
  scan?: (cursor: NarrowCursor, limit: number) => number | undefined;
  /** Puts up to 32 bytes for a double that is not whole. Gives the position behind them, or 0. */
  put?: (bytes: Uint8Array, view: DataView, position: number, value: number) => number;
  /** Reads a key in quotes. One that came before is the same string, which is far quicker to use as a property. */
  recall?: (cursor: NarrowCursor) => string;
} = {};
