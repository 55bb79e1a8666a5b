import type { Access } from "../core/access.js";
import type { Visitor } from "../core/deserializer.js";
import { GettyError, within } from "../core/error.js";
import {
  type Descriptor,
  type Infer,
  type Type,
  type TypeLike,
  withReading,
} from "../core/type.js";
import { classForWriting } from "./builtin.js";
import { describe } from "./describe.js";
import { writeElements } from "./sequence.js";

/** The descriptor of `t.set`. */
export interface SetType<T = unknown> extends Type<Set<T>> {
  readonly kind: "set";
  /** The type of the elements. */
  readonly element: Descriptor;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link SetType}. */
    set: SetType;
  }
}

export function setForWriting<T>(element: Descriptor): SetType<T> {
  return classForWriting<SetType<T>>({ kind: "set", class: Set, element }, (value, serializer) => {
    writeElements([...value], element, serializer.serializeSeq(value.size));
  });
}

/** A `Set`, as a sequence. An element that comes twice follows the `duplicateKeys` option. */
export function set<S extends TypeLike>(type: S): SetType<Infer<S>> {
  const element = describe(type);
  const visitor: Visitor<Set<unknown>> = {
    expecting: "an array",
    visitSeq(seq: Access) {
      const values = new Set();
      while (seq.hasNext()) {
        values.add(seq.nextElement(element));
        if (values.size < seq.index && seq.reading.settings.duplicateKeys === "error") {
          throw within(
            seq.atKey(new GettyError("DuplicateField", "duplicate element")),
            values.size,
          );
        }
      }
      return values;
    },
  };
  return withReading(setForWriting<Infer<S>>(element), {
    deserialize: (deserializer) => deserializer.deserializeSeq(visitor),
  });
}
