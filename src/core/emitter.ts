import type { Descriptor } from "./type.js";

/** A string or a number as source text. */
export const literal: (value: string | number) => string = JSON.stringify;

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
  readonly prelude: string;
  /** Tests for a container and opens it. It sets `length` if the format gives the count. */
  open(container: "seq" | "map"): string;
  /** Whether element `i` follows; consumes the separator or the closing. It may throw. */
  readonly hasElement: string;
  /** Statements that run before each run of `key` tests. */
  readonly beforeKey: string;
  /** Tests for this key as entry `i`, and moves to its value. */
  key(name: string, ref: Ref): string;
  /** Tests for the end of the map, and consumes it. */
  readonly mapEnd: string;
  /** Tests for this value, and consumes it. */
  constant(value: string | boolean | null, ref: Ref): string;
  /** These three consume and give a value, or give undefined. */
  readonly string: string;
  int(min: number, max: number): string;
  /** `limit` is the least magnitude to leave alone. */
  float(limit: number, ref: Ref): string;
}

/** Writers call the methods of the encoder, `w`, for all but known text. `p` is the format's to use. */
export interface WriteSnippets {
  /** Statements that start each function. */
  readonly prelude: string;
  /** Opens or closes a container or, with `index`, begins that element. `call` is the general way. */
  mark(bracket: "[" | "]" | "{" | "}" | "", call: string, index?: string): string;
  /** Writes a key as entry `i`. */
  key(name: string, ref: Ref): string;
  /** Writes a value that is known in advance. `call` is the general way. */
  constant(value: string | boolean | null, call: string): string;
}

/**
 * What the emitters of one generated reader share. In it `d` is the deserializer, `n` the depth,
 * and `at` the key whose value is being read, for the path of an error.
 */
export interface ReadContext {
  readonly snippets: ReadSnippets;
  readonly ref: Ref;
  /** An expression that reads one value. */
  value(type: Descriptor): string;
}

/**
 * What the emitters of one generated writer share. In it `s` is the serializer, `v` the value, `n`
 * the depth, and `at` the property that is being written, for the path of an error.
 */
export interface WriteContext {
  readonly snippets: WriteSnippets;
  readonly ref: Ref;
  /** An expression that writes the variable `x`. */
  value(type: Descriptor, x: string): string;
}

/** The container to open, the statements that read it, and a declaration that they need. */
export type ReaderParts = [
  container: "seq" | "map",
  body: string,
  declaration?: string | undefined,
];

/** The test that sends a value to the visitor route, and the statements that write any other. */
export type WriterParts = [refusal: string, body: string];

/**
 * A type's part in generated code. A container gets functions of its own; another type is an
 * expression in its container's, which ends in `otherwise` for what it does not expect. A type
 * with neither takes the visitor route.
 */
export interface Emitter {
  emitRead?(context: ReadContext, otherwise: string): string;
  emitWrite?(context: WriteContext, x: string, otherwise: string): string;
  emitReader?(context: ReadContext): ReaderParts;
  emitWriter?(context: WriteContext): WriterParts;
  /**
   * For a type that may be absent from an object: the expression that makes the object of the
   * variables `v0`, `v1` and so on, and a declaration that it needs.
   */
  emitObject?(
    context: ReadContext,
    members: readonly { readonly key: string; readonly optional: boolean }[],
  ): [object: string, declaration: string];
}
