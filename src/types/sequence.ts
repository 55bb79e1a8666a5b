import type { Visitor } from "../core/deserializer.js";
import type { WriteContext, WriterParts } from "../core/emitter.js";
import type { SeqSerializer } from "../core/serializer.js";
import type { Descriptor, Type } from "../core/type.js";

export function writeElements(values: ArrayLike<unknown>, element: Type, seq: SeqSerializer): void {
  for (let i = 0, { length } = values; i < length; i++) seq.serializeElement(values[i], element);
  seq.end();
}

export function readElements(element: Type): Visitor<unknown[]> {
  return {
    expecting: "an array",
    visitSeq(seq) {
      const values: unknown[] = [];
      while (seq.hasNext()) values.push(seq.nextElement(element));
      return values;
    },
  };
}

/** Statements that write the element of `v` at `index`. */
export function elementWriter(
  { snippets, value }: WriteContext,
  type: Descriptor,
  index: number | "i",
): string {
  return `{ const x=v[${index}]; at=${index}; ${snippets.mark("", "w.beginElement?.(at)", "at")}; ${value(type, "x")} }`;
}

/** The writer of an array, around the statements that write its elements. */
export function sequenceWriter(
  { snippets }: WriteContext,
  length: number | undefined,
  elements: string,
): WriterParts {
  const shape = length === undefined ? '"seq"' : '"tuple"';
  return [
    `!Array.isArray(v)${length === undefined ? "" : ` || v.length!==${length}`}`,
    `const length=v.length; ${snippets.mark("[", `w.begin(${shape},length)`)};
${elements}
at=undefined; ${snippets.mark("]", `w.end(${shape},length)`)}`,
  ];
}
