import type { Opening } from "../core/default-block.js";
import type { Visitor } from "../core/deserializer.js";
import type { ReadContext, WriteContext } from "../core/emitter.js";
import type { Access } from "../core/engine/access.js";
import { mismatch, wrongLength } from "../core/faults.js";
import type { SeqSerializer } from "../core/serializer.js";
import type { Descriptor, Type } from "../core/type.js";

// What the types that are written as sequences share.

export const SEQ_OPENING: Opening = { want: "seq", tokens: ["seq"] };

/** Gives back an array of this length, or of any if there is none. */
export function checkArray(value: unknown, length?: number, expecting = "an array"): unknown[] {
  if (!Array.isArray(value)) throw mismatch(expecting, value);
  if (length !== undefined && value.length !== length) throw wrongLength(length, value.length);
  return value;
}

export const mayBeArray = (value: unknown): false | undefined => Array.isArray(value) && undefined;

export function writeElements(values: ArrayLike<unknown>, element: Type, seq: SeqSerializer): void {
  for (let i = 0, { length } = values; i < length; i++) seq.serializeElement(values[i], element);
  seq.end();
}

export function readElements(element: Type): Visitor<unknown[]> {
  return {
    expecting: "an array",
    visitSeq(seq: Access) {
      const values: unknown[] = [];
      while (seq.hasNext()) {
        try {
          values.push(seq.nextElement(element));
        } catch (thrown) {
          seq.recover(thrown);
        }
      }
      return values;
    },
  };
}

/** Statements that read an open sequence into the array `elements`. */
export function elementsReader(context: ReadContext, type: Descriptor): string {
  const { snippets, readEntry, endEntries } = context;
  // Short arrays are made at their exact size; `push` would reserve room for 17 elements.
  return `
    let first, second, elements;
    for (; ${snippets.hasElement}; index++) {
      step = index;
      let element;
      ${readEntry(type, (value) => `element = ${value}`)}
      step = undefined;
      if (index > 2) elements.push(element);
      else if (index === 2) elements = [first, second, element];
      else if (index === 1) second = element;
      else first = element;
    }
    ${endEntries()}
    if (index < 3) elements = index === 2 ? [first, second] : index === 1 ? [first] : [];`;
}

/** A block of statements that writes the next element of an array. */
export function elementWriter(
  { snippets, write }: WriteContext,
  type: Descriptor,
  array = "value",
): string {
  return `{
    const element = ${array}[index];
    step = index;
    ${snippets.element(write(type, "element"))}
    index++;
  }`;
}

/** Statements that write all of an array. */
export function elementsWriter(
  context: WriteContext,
  type: Descriptor,
  shape: "seq" | "tuple",
  array = "value",
): string {
  return `
    const length = ${array}.length;
    ${context.snippets.begin(shape, "length")}
    while (index < length) ${elementWriter(context, type, array)}
    step = undefined;
    ${context.snippets.end(shape)}`;
}
