/** Text as bytes, closed by some that are no digits. */
export interface NumeralCursor {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly maxDigits: number;
  position: number;
  /** Whether the last number had neither a fraction nor an exponent. */
  isInteger: boolean;
  /** The text from `start` to the cursor. */
  textFrom(start: number): string;
}

/**
 * Quicker ways between doubles and text than `Number` and `String`, with the same results. The
 * float types fill them in, so that a program without floats does not carry them.
 */
export const shortcuts: {
  /** Moves past a numeral and gives the nearest double, if that is below `limit` in magnitude. */
  scan?: (cursor: NumeralCursor, limit: number) => number | undefined;
  /** Puts up to 32 bytes for a double that is not whole. Gives the position behind them, or 0. */
  put?: (bytes: Uint8Array, view: DataView, position: number, value: number) => number;
} = {};
