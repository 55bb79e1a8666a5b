import type { Visitor } from "../core/deserializer.js";
import { mismatch } from "../core/faults.js";
import { type Class, defineType, type Type } from "../core/type.js";

/** A built-in class that travels as a string, or natively where a format has it. */
export function defineTextual<T, S extends Type<T>>(
  kind: S["kind"],
  Class: Class<T>,
  format: (value: T) => string,
  parse: (text: string) => T,
): S {
  const expecting = `a ${Class.name}`;
  const check = (value: unknown): T => {
    if (!(value instanceof Class)) throw mismatch(expecting, value);
    return value as T;
  };
  const visitor: Visitor<T> = { expecting, visitString: parse, visitNative: check };
  return defineType<Type>(
    { kind, class: Class },
    {
      serialize: (value, serializer) => serializer.serializeString(format(check(value))),
      deserialize: (deserializer) => deserializer.deserializeString(visitor),
    },
  ) as S;
}
