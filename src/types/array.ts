import { invalidLength, mismatch, unsupported } from "../core/faults.js";
import { type Descriptor, defineType, type Infer, type Type, type TypeLike } from "../core/type.js";
import { describe } from "./describe.js";
import { readElements, writeElements } from "./sequence.js";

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

/** An array, of any length or of exactly `length` elements. */
export function array<S extends TypeLike>(
  type: S,
  { length }: { readonly length?: number } = {},
): ArrayType<Infer<S>> {
  if (length !== undefined && !(Number.isInteger(length) && length >= 0))
    throw unsupported("a length is a whole number");
  const element = describe(type);
  const visitor = readElements(element);
  return defineType(
    { kind: "array", element, length },
    {
      serialize(value, serializer) {
        if (!Array.isArray(value)) throw mismatch("an array", value);
        if (length === undefined)
          writeElements(value, element, serializer.serializeSeq(value.length));
        else writeElements(checkLength(value, length), element, serializer.serializeTuple(length));
      },
      deserialize: (deserializer) =>
        length === undefined
          ? deserializer.deserializeSeq(visitor)
          : checkLength(deserializer.deserializeTuple(visitor, length), length),
    },
  );
}
