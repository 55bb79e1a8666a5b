import { mismatch, unsupported } from "../core/faults.js";
import { type Class, defineType, type Type } from "../core/type.js";
import { type FloatType, f16, f32, f64 } from "./float.js";
import { type IntType, sizedInt } from "./int.js";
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

/** A typed array, such as `Float32Array`, as a sequence of numbers. */
export function typedArray<T extends ArrayBufferView>(
  Class: Class<T> & (new (length: number) => unknown),
): TypedArrayType<T> {
  const Constructor = Class as unknown as new (source: unknown) => Record<symbol, unknown>;
  const name = `${new Constructor(0)[Symbol.toStringTag]}`;
  const [, family, bits] = /(Int|Uint|Float)(\d+)/.exec(name) ?? [];
  if (!family) throw unsupported("t.typedArray takes the constructor of a typed array");
  const element =
    family === "Float"
      ? bits === "16"
        ? f16
        : bits === "32"
          ? f32
          : f64
      : sizedInt(Number(bits), family === "Int");
  const visitor = readElements(element);
  return defineType(
    { kind: "typedArray", class: Class, element },
    {
      serialize(value, serializer) {
        if (!(value instanceof Class)) throw mismatch(name, value);
        const numbers = value as unknown as number[];
        writeElements(numbers, element, serializer.serializeSeq(numbers.length));
      },
      deserialize: (deserializer) => new Constructor(deserializer.deserializeSeq(visitor)),
    },
  );
}
