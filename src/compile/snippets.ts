/** Gives the name under which generated code sees a value. */
export type Ref = (value: unknown) => string;

/**
 * What a self-describing format supplies so that its types can be compiled: pieces of JavaScript.
 * A name or a value reaches them only as numbers, through `literal` or through a `Ref`.
 *
 * In readers `r` is the decoder and `i` the number of entries read from the open container; `p`,
 * `q` and `length` are the format's to use. A test that fails must leave the cursor where the
 * visitor route can carry on, and none may accept what that route refuses.
 */
export interface ReadSnippets {
  /** Statements that start each function. */
  readonly prelude?: string;
  /** Tests for a container and opens it. It sets `length` if the format gives the count. */
  open(container: "seq" | "map"): string;
  /** Whether element `i` follows; consumes the separator or the closing. It may throw. */
  readonly hasElement: string;
  /** Statements that run before each run of `key` tests. */
  readonly beforeKey?: string;
  /** Tests for this key as entry `i`, and moves to its value. */
  key(name: string, ref: Ref): string;
  /** Tests for the end of the map, and consumes it. */
  readonly mapEnd: string;
  /** Tests for this string or for null, and consumes it. */
  constant(value: string | null, ref: Ref): string;
  /** These consume and give a value, or give undefined. */
  readonly string: string;
  readonly boolean: string;
  int(min: number, max: number): string;
  /** `limit` is the least magnitude to leave alone. */
  float(limit: number): string;
}

/** Writers call the methods of the encoder, `w`, for all but keys. `p` is the format's to use. */
export interface WriteSnippets {
  /** Statements that start each function. */
  readonly prelude?: string;
  /** A quicker way than `call` to open or close a container, or (",") to begin element `at`. */
  readonly mark?: (mark: "[" | "]" | "{" | "}" | ",", call: string) => string;
  /** Statements that write a key as entry `index`, which is a number if it is known in advance. */
  key(name: string, index: number | "i", ref: Ref): string;
}
