import type { ReadContext } from "../core/emitter.js";
import { invalidLength, mismatch, unsupported } from "../core/faults.js";
import {
  type Descriptor,
  defineForWriting,
  type Infer,
  type Type,
  type TypeLike,
  withReading,
} from "../core/type.js";
import { describe } from "./describe.js";
import { elementWriter, readElements, sequenceWriter, writeElements } from "./sequence.js";

/** The descriptor of `t.array`. */
export interface ArrayType<T = unknown> extends Type<T[]> {
  readonly kind: "array";
  /** The type of the elements. */
  readonly element: Descriptor;
  /** The number of elements, if the type fixes it. */
  readonly length: number | undefined;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link ArrayType}. */
    array: ArrayType;
  }
}

export function checkLength(values: unknown[], length: number): unknown[] {
  if (values.length !== length)
    throw invalidLength(`expected ${length} elements, found ${values.length}`);
  return values;
}

function checkArray(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw mismatch("an array", value);
  return value;
}

export function arrayForWriting<T>(element: Descriptor): ArrayType<T> {
  return defineForWriting({ kind: "array", element, length: undefined }, (values, serializer) => {
    if (!Array.isArray(values)) throw mismatch("an array", values);
    writeElements(values, element, serializer.serializeSeq(values.length));
  });
}

function fixedForWriting<T>(element: Descriptor, length: number): ArrayType<T> {
  if (!(Number.isInteger(length) && length >= 0)) throw unsupported("a length is a whole number");
  return defineForWriting({ kind: "array", element, length }, (value, serializer) =>
    writeElements(
      checkLength(checkArray(value), length),
      element,
      serializer.serializeTuple(length),
    ),
  );
}

/** Short arrays are made at their exact size; `push` would reserve room for 17 elements. */
function arrayReader(
  { snippets, ref, value }: ReadContext,
  element: Descriptor,
  length: number | undefined,
): string {
  const result = "i>2?a:i>1?[x,y]:i?[x]:[]";
  return `let a,x,y;
for (; ${snippets.hasElement}; i++) {
  at=i; const e=${value(element)}; at=undefined;
  if (i>2) a.push(e); else if (i>1) a=[x,y,e]; else if (i) y=e; else x=e
}
return ${length === undefined ? result : `${ref(checkLength)}(${result},${length})`}`;
}

/** An array, of any length or of exactly `length` elements. */
export function array<S extends TypeLike>(
  type: S,
  { length }: { readonly length?: number } = {},
): ArrayType<Infer<S>> {
  const element = describe(type);
  const visitor = readElements(element);
  const written =
    length === undefined
      ? arrayForWriting<Infer<S>>(element)
      : fixedForWriting<Infer<S>>(element, length);
  return withReading(written, {
    deserialize: (deserializer) =>
      length === undefined
        ? deserializer.deserializeSeq(visitor)
        : checkLength(deserializer.deserializeTuple(visitor, length), length),
    emitReader: (context) => ["seq", arrayReader(context, element, length)],
    emitWriter: (context) =>
      sequenceWriter(
        context,
        length,
        `for (let i=0; i<length; i++) ${elementWriter(context, element, "i")}`,
      ),
  });
}
