import type * as t from "getty-ts";

const none = (): undefined => undefined;

const visitor: t.Visitor<string | undefined> = {
  expecting: "a string",
  visitString: (text) => text,
  visitInt: none,
  visitFloat: none,
  visitNull: none,
};

function stringAhead(deserializer: t.Deserializer): string | undefined {
  try {
    return deserializer.deserializeAny(visitor);
  } catch {
    // The next block meets the same input, and words the fault for its type.
    return undefined;
  }
}

/** Reads a string that `parse` gives a value for. Any other input is left to the next block. */
export function readStringOrDefault<T>(
  deserializer: t.Deserializer,
  type: t.Descriptor,
  parse: (text: string) => T | undefined,
): T {
  if (deserializer.selfDescribing) {
    const start = deserializer.mark();
    const text = stringAhead(deserializer);
    const value = text === undefined ? undefined : parse(text);
    if (value !== undefined) return value;
    deserializer.rewind(start);
  }
  return deserializer.deserializeDefault(type) as T;
}
