import type { Visitor } from "../core/deserializer.js";
import { mismatch } from "../core/faults.js";
import { type Class, defineForWriting, type Type, withReading } from "../core/type.js";

// For a built-in class that travels as a string, or natively where a format has it.

function instanceOf<T>(Class: Class<T>, value: unknown): T {
  if (!(value instanceof Class)) throw mismatch(`a ${Class.name}`, value);
  return value as T;
}

export function textualForWriting<T, S extends Type<T>>(
  kind: S["kind"],
  Class: Class<T>,
  format: (value: T) => string,
): S {
  return defineForWriting<Type>({ kind, class: Class }, (value, serializer) =>
    serializer.serializeString(format(instanceOf(Class, value))),
  ) as S;
}

export function completeTextual<T, S extends Type<T>>(type: S, parse: (text: string) => T): S {
  const Class = type.class!;
  const visitor: Visitor = {
    expecting: `a ${Class.name}`,
    visitString: parse,
    visitNative: (value) => instanceOf(Class, value),
  };
  return withReading(type, {
    deserialize: (deserializer) => deserializer.deserializeString(visitor),
  });
}
