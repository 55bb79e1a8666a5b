import { mismatch, unsupported } from "../core/faults.js";
import { type Class, defineForWriting, type Type, withReading } from "../core/type.js";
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

type Constructor = new (source: unknown) => { readonly [Symbol.toStringTag]?: string };

export function typedArrayForWriting<T>(Class: Class): TypedArrayType<T> | undefined {
  const name = `${new (Class as Constructor)(0)[Symbol.toStringTag]}`;
  const [, family, bits] = /(Int|Uint|Float)(\d+)/.exec(name) ?? [];
  if (!family) return undefined;
  const element =
    family === "Float"
      ? [f16ForWriting, f32ForWriting, f64ForWriting][Number(bits) >> 5]!
      : intForWriting(Number(bits), family === "Int");
  return defineForWriting<TypedArrayType<T>>(
    { kind: "typedArray", class: Class, element },
    (value, serializer) => {
      if (!(value instanceof Class)) throw mismatch(name, value);
      const numbers = value as number[];
      writeElements(numbers, element, serializer.serializeSeq(numbers.length));
    },
  );
}

/** A typed array, such as `Float32Array`, as a sequence of numbers. */
export function typedArray<T extends ArrayBufferView>(
  Class: Class<T> & (new (length: number) => unknown),
): TypedArrayType<T> {
  const type = typedArrayForWriting<T>(Class);
  if (!type) throw unsupported("t.typedArray takes the constructor of a typed array");
  const { element } = type;
  const visitor = readElements(
    element.kind === "float" ? completeFloat(element) : completeInt(element),
  );
  return withReading(type, {
    deserialize: (deserializer) => new (Class as Constructor)(deserializer.deserializeSeq(visitor)),
  });
}
