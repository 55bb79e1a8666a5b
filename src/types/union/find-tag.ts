import type { Visitor } from "../../core/deserializer.js";
import { GettyError, quote, within } from "../../core/error.js";
import type { Reading } from "../../core/reading.js";
import { SkipMemo } from "../../core/skip.js";
import { defineType, type Type } from "../../core/type.js";
import { type Literal, methodFor } from "../literal.js";
import { unknownVariant } from "../members.js";
import type { UnionMember } from "./descriptor.js";
import type { VariantTable } from "./table.js";

const same = <T>(value: T): T => value;

const tagVisitor: Visitor = {
  expecting: "a tag",
  visitString: same,
  visitInt: same,
  visitFloat: same,
  visitBool: same,
};

/**
 * Makes a function that looks ahead for the tag, wherever in the map it is, and rewinds. It gives
 * the variant, or undefined for one that the fallback keeps.
 */
export function tagFinder(table: VariantTable): (reading: Reading) => UnionMember | undefined {
  const { tag, byName, members, expecting, options } = table;
  const [method, other] = new Set([...byName.keys()].map((name) => methodFor(name as Literal)));
  // A format whose scalars have no type of their own needs to be told what to expect.
  const deserialize = `deserialize${other ? "Any" : method!}` as const;
  const Tag = defineType<Type>(
    { kind: "custom" },
    {
      hidden: true,
      serialize() {},
      deserialize: (deserializer) => deserializer[deserialize](tagVisitor),
    },
  );
  const wanted = [tag];
  return (reading) => {
    const { decoder } = reading;
    const start = reading.mark();
    if (reading.token("struct", wanted) !== "map") {
      reading.rewind(start);
      reading.deserializeStruct({ expecting });
    }
    const map = reading.access(decoder, "map", decoder.value as number | undefined);
    let name: unknown;
    let offset: number | undefined;
    while ((offset === undefined || reading.settings.duplicateFields === "last") && map.hasNext()) {
      if (map.nextName() === tag) {
        offset = reading.decoder.position;
        name = map.nextValue(Tag);
      } else {
        reading.skipMemo ??= new SkipMemo(reading);
        map.skipValue();
      }
    }
    if (offset === undefined) throw new GettyError("MissingField", `missing field ${quote(tag)}`);
    const member = byName.get(name);
    if (!member && options.fallback === undefined)
      throw within(Object.assign(unknownVariant(name, members), { offset }), tag);
    reading.rewind(start);
    return member;
  };
}
