import type { Visitor } from "../core/deserializer.js";
import { mismatch } from "../core/faults.js";
import {
  type Class,
  type DEFAULT,
  defineForWriting,
  type Type,
  withReading,
} from "../core/type.js";
import type { Writing } from "../core/writing.js";

// What the types of built-in classes share.

function instanceOf(Class: Class, value: unknown): unknown {
  if (!(value instanceof Class)) throw mismatch(Class.name, value);
  return value;
}

/** `write` gets only instances of the type's class. */
export function classForWriting<S extends Type, T = S["~value"]>(
  properties: Omit<S, "~value" | typeof DEFAULT> & { class: Class },
  write: (value: T, serializer: Writing) => void,
): S {
  return defineForWriting(properties, (value, serializer) => {
    if (!(value instanceof properties.class)) throw mismatch(properties.class.name, value);
    write(value as T, serializer);
  });
}

/** A class that travels as a string, or natively where a format has it. */
export function textualForWriting<T, S extends Type<T>>(
  kind: S["kind"],
  Class: Class<T>,
  format: (value: T) => string,
): S {
  return classForWriting<Type, T>({ kind, class: Class }, (value, serializer) =>
    serializer.serializeString(format(value)),
  ) as S;
}

export function completeTextual<T, S extends Type<T>>(type: S, parse: (text: string) => T): S {
  const Class = type.class!;
  const visitor: Visitor = {
    expecting: Class.name,
    visitString: parse,
    visitNative: (value) => instanceOf(Class, value),
  };
  return withReading(type, {
    deserialize: (deserializer) => deserializer.deserializeString(visitor),
  });
}
