import type { Visitor } from "../core/deserializer.js";
import type { ReadContext } from "../core/emitter.js";
import { mismatch, tooFew, tooMany } from "../core/faults.js";
import { type Descriptor, defineType, type Infer, type Type, type TypeLike } from "../core/type.js";
import { checkLength } from "./array.js";
import { describe } from "./describe.js";
import { elementWriter, sequenceWriter } from "./sequence.js";

/** The descriptor of `t.tuple`. */
export interface TupleType<T = unknown[]> extends Type<T> {
  readonly kind: "tuple";
  /** The type at each position. */
  readonly elements: readonly Descriptor[];
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link TupleType}. */
    tuple: TupleType;
  }
}

function tupleReader(
  { snippets, ref, value }: ReadContext,
  elements: readonly Descriptor[],
): string {
  const reads = elements.map(
    (element, i) => `if (!(${snippets.hasElement})) throw ${ref(tooFew)}(i);
at=i; const v${i}=${value(element)}; at=undefined; i++;
`,
  );
  return `${reads.join("")}if (${snippets.hasElement}) throw ${ref(tooMany)}(i);
return [${elements.map((_, i) => `v${i}`)}]`;
}

/** An array with one type for each position. */
export function tuple<const S extends readonly TypeLike[]>(
  types: S,
): TupleType<{ -readonly [K in keyof S]: Infer<S[K]> }> {
  const elements = Object.freeze(types.map(describe));
  const { length } = elements;
  const visitor: Visitor<unknown[]> = {
    expecting: `an array of ${length}`,
    visitSeq: (seq) => elements.map((element) => seq.nextElement(element)),
  };
  return defineType(
    { kind: "tuple", elements },
    {
      serialize(value, serializer) {
        if (!Array.isArray(value)) throw mismatch(visitor.expecting, value);
        checkLength(value, length);
        const seq = serializer.serializeTuple(length);
        for (let i = 0; i < length; i++) seq.serializeElement(value[i], elements[i]);
        seq.end();
      },
      deserialize: (deserializer) => deserializer.deserializeTuple(visitor, length),
      emitReader: (context) => ["seq", tupleReader(context, elements)],
      emitWriter: (context) =>
        sequenceWriter(
          context,
          length,
          elements.map((element, i) => elementWriter(context, element, i)).join("\n"),
        ),
    },
  );
}
