import { openOrHandOver } from "../core/emitter.js";
import { unsupported } from "../core/faults.js";
import { refuseNearMisses } from "../core/near-miss.js";
import type { Phantom, Wire } from "../core/static-wire.js";
import { type Descriptor, defineType, type Infer, type Type, type TypeLike } from "../core/type.js";
import { describe } from "./describe.js";
import {
  checkArray,
  elementsReader,
  elementsWriter,
  mayBeArray,
  readElements,
  SEQ_OPENING,
  writeElements,
} from "./sequence.js";

/** The descriptor of `t.array`. */
export interface ArrayType<T = unknown, Element = unknown> extends Type<T[]> {
  readonly kind: "array";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<Wire<Element>[]>;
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

/** An array, of any length or of exactly `length` elements. */
export function array<S extends TypeLike>(
  type: S,
  options: { readonly length?: number } = {},
): ArrayType<Infer<S>, S> {
  const element = describe(type);
  refuseNearMisses(options, ["length"]);
  const { length } = options;
  if (length !== undefined && !(Number.isInteger(length) && length >= 0))
    throw unsupported("a length is a whole number");
  const visitor = readElements(element);
  return defineType(
    { kind: "array", element, length },
    {
      serialize(value, writing) {
        const values = checkArray(value, length);
        const seq =
          length === undefined
            ? writing.serializeSeq(values.length)
            : writing.serializeTuple(length);
        writeElements(values, element, seq);
      },
      deserialize: (reading) =>
        length === undefined
          ? reading.deserializeSeq(visitor)
          : checkArray(reading.deserializeTuple(visitor, length), length),
      opening: SEQ_OPENING,
      takesAtSight: mayBeArray,
      reader: {
        isContainer: true,
        collects: true,
        body: (context) => `
          ${openOrHandOver(context, "seq", length)}
          ${elementsReader(context, element)}
          return ${length === undefined ? "elements" : `${context.ref(checkArray)}(elements, ${length})`};`,
      },
      writer: {
        isContainer: true,
        body: (context) => `
          if (!Array.isArray(value)${length === undefined ? "" : ` || value.length !== ${length}`})
            return ${context.otherwise};
          ${elementsWriter(context, element, length === undefined ? "seq" : "tuple")}`,
      },
    },
  );
}
