import type { Access } from "../../core/access.js";
import type { Visitor } from "../../core/deserializer.js";
import { GettyError } from "../../core/error.js";
import { invalidLength, invalidType } from "../../core/faults.js";
import { defineType, type Type } from "../../core/type.js";
import { isOrdinaryObject } from "../entries.js";
import { unknownVariant } from "../members.js";
import { FlatView } from "../struct/flat-view.js";
import type { VariantTable } from "./table.js";
import { type Tagger, UNKNOWN } from "./tagger.js";
import { payloadOf, payloadPath, variantValue } from "./variant.js";

const emptyVisitor: Visitor<undefined> = {
  expecting: "null",
  visitVoid: () => undefined,
  visitMap: () => undefined,
};

/** The payload of an empty variant, which other writers spell as `{}`. */
const Empty: Type = /* @__PURE__ */ defineType(
  { kind: "void" },
  {
    hidden: true,
    serialize: (_value, serializer) => serializer.serializeVoid(),
    deserialize: (deserializer) => deserializer.deserializeVoid(emptyVisitor),
  },
);

/** `{"circle":{"r":1}}`, and the only shape of a format that is not self-describing. */
export function externalTagger(table: VariantTable): Tagger {
  const { tag, members, byName, width, options } = table;
  const names = [...byName.keys()] as string[];
  const hasFallback = options.fallback !== undefined;
  const visitor: Visitor = {
    expecting: options.name ?? "a variant",
    visitString(name) {
      const member = byName.get(name);
      if (!member) {
        if (hasFallback) return UNKNOWN;
        throw unknownVariant(name, members);
      }
      if (member.type.kind !== "void")
        throw invalidType("a variant with its payload", "its name alone");
      return { [tag]: member.key };
    },
    visitUnion(access: Access) {
      const { selfDescribing } = access.reading;
      if (!access.hasNext()) throw invalidLength("expected a variant, found no key for one");
      const name = access.variant(width);
      const member = selfDescribing ? byName.get(name) : members[name as number];
      if (!member) {
        if (!(hasFallback && selfDescribing)) throw access.atKey(unknownVariant(name, members));
        access.skipValue();
        return UNKNOWN;
      }
      const variant = table.variant(member);
      return variantValue(
        variant,
        tag,
        access.payload(variant.form === "empty" ? Empty : variant.type),
      );
    },
  };
  return {
    write(variant, value, writing) {
      const type = variant.form === "empty" ? undefined : variant.type;
      writing.serializeVariant(
        `${variant.name}`,
        payloadOf(variant, value),
        type,
        variant.number,
        width,
        payloadPath(variant),
      );
    },
    read(reading) {
      const { decoder } = reading;
      if (decoder instanceof FlatView && !decoder.left.some(({ key }) => byName.has(key))) {
        if (hasFallback) return UNKNOWN;
        throw new GettyError("MissingField", "missing a variant", {
          hint: unknownVariant("", members).hint,
        });
      }
      return reading.deserializeUnion(visitor, names);
    },
    nameIn(kept, isFlattened) {
      if (typeof kept === "string") return kept;
      const keys = isOrdinaryObject(kept)
        ? Object.keys(kept).filter((key) => kept[key] !== undefined)
        : [];
      if (keys.length > 1 && !isFlattened) return undefined;
      return keys.find((key) => byName.has(key)) ?? keys[0];
    },
  };
}
