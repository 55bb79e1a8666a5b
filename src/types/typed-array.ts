import { unsupported } from "../core/faults.js";
import { type Class, type Type, withReading } from "../core/type.js";
import { classForWriting } from "./builtin.js";
import {
  completeFloat,
  type FloatType,
  f16ForWriting,
  f32ForWriting,
  f64ForWriting,
} from "./float.js";
import { completeInt, type IntType, intForWriting } from "./int.js";
import { readElements, writeElements } from "./sequence.js";

/** The descriptor of `t.typedArray`. */
export interface TypedArrayType<T = ArrayBufferView> extends Type<T> {
  readonly kind: "typedArray";
  /** The constructor of the array. */
  readonly class: Class;
  /** The type of its numbers. */
  readonly element: IntType | FloatType;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link TypedArrayType}. */
    typedArray: TypedArrayType;
  }
}

interface Constructor extends Class {
  new (source: unknown): { readonly [Symbol.toStringTag]?: string };
  readonly BYTES_PER_ELEMENT: number;
}

/** `name` is that of the built-in class, which `Class` may extend. */
export function typedArrayForWriting<T>(
  Class: Class,
  name: string = Class.name,
): TypedArrayType<T> {
  const size = (Class as Constructor).BYTES_PER_ELEMENT;
  const element =
    name[0] === "F"
      ? [f16ForWriting, f32ForWriting, f64ForWriting][size >> 2]!
      : intForWriting(size * 8, name.includes("Int"));
  return classForWriting<TypedArrayType<T>, number[]>(
    { kind: "typedArray", class: Class, element },
    (numbers, serializer) =>
      writeElements(numbers, element, serializer.serializeSeq(numbers.length)),
  );
}

/** A typed array, such as `Float32Array`, as a sequence of numbers. */
export function typedArray<T extends ArrayBufferView>(
  Class: Class<T> & (new (length: number) => unknown),
): TypedArrayType<T> {
  const name = `${new (Class as Class as Constructor)(0)[Symbol.toStringTag]}`;
  if (!/(Int|Uint|Float)\d/.test(name))
    throw unsupported("t.typedArray takes the constructor of a typed array");
  const type = typedArrayForWriting<T>(Class, name);
  const { element } = type;
  const visitor = readElements(
    element.kind === "float" ? completeFloat(element) : completeInt(element),
  );
  return withReading(type, {
    deserialize: (deserializer) =>
      new (Class as Class as Constructor)(deserializer.deserializeSeq(visitor)),
  });
}
