import { isInstance, localClass } from "../core/builtins.js";
import { openOrHandOver } from "../core/emitter.js";
import { unsupported } from "../core/faults.js";
import type { Phantom } from "../core/static-wire.js";
import { type Class, defineType, type Type } from "../core/type.js";
import { instanceOf } from "./builtin.js";
import { type FloatType, f16, f32, f64 } from "./float.js";
import { type IntType, sizedInt } from "./int.js";
import { elementsReader, elementsWriter, readElements, writeElements } from "./sequence.js";
import { SEQ_OR_INSTANCE } from "./unpack.js";

/** The descriptor of `t.typedArray`. */
export interface TypedArrayType<T = ArrayBufferView> extends Type<T> {
  readonly kind: "typedArray";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<(T extends ArrayLike<bigint> ? number | bigint : number)[]>;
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

/** A typed array, such as `Float32Array`, as a sequence of numbers. */
export function typedArray<T extends ArrayBufferView>(
  Class: Class<T> & (new (length: number) => unknown),
): TypedArrayType<T> {
  const Numbers = Class as Class as Constructor;
  // This is the name of the built-in class, which `Class` may extend.
  const name = `${new Numbers(0)[Symbol.toStringTag]}`;
  if (!/(Int|Uint|Float)\d/.test(name))
    throw unsupported("t.typedArray takes the constructor of a typed array");
  const bits = Numbers.BYTES_PER_ELEMENT * 8;
  const element = name.startsWith("Float")
    ? [f16, f32, f64].find((float) => float.bits === bits)!
    : sizedInt(bits, name.includes("Int"));
  const Local = localClass(Numbers);
  const visitor = readElements(element);
  return defineType(
    { kind: "typedArray", class: Class, element },
    {
      serialize(value, writing) {
        const numbers = instanceOf(Local, value) as ArrayLike<unknown>;
        writeElements(numbers, element, writing.serializeSeq(numbers.length));
      },
      deserialize(reading) {
        reading.unpack(Local);
        return new Numbers(reading.deserializeSeq(visitor));
      },
      takesAtSight: (value) => isInstance(value, Local) && undefined,
      reader: {
        isContainer: true,
        collects: true,
        body: (context) => `
          ${openOrHandOver(context, "seq")}
          ${elementsReader(context, element)}
          return new ${context.ref(Numbers, "Class")}(elements);`,
      },
      writer: {
        isContainer: true,
        body: (context) => `
          if (!(value instanceof ${context.ref(Numbers, "Class")})) return ${context.otherwise};
          ${elementsWriter(context, element, "seq")}`,
      },
      opening:
        name === "Uint8Array" ? { ...SEQ_OR_INSTANCE, lenientTokens: ["bytes"] } : SEQ_OR_INSTANCE,
    },
  );
}
