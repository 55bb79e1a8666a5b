import type { Visitor } from "../core/deserializer.js";
import type { SeqSerializer } from "../core/serializer.js";
import type { Type } from "../core/type.js";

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
