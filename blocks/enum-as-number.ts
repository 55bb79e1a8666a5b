import * as t from "getty-ts";

/** The enum's own width, but an integer has at least one bit. */
function widthOf(type: t.Descriptor): t.Width {
  const { width } = type as t.EnumType;
  return width.bits ? width : { bits: 1, signed: false };
}

function memberNumbered(number: number | bigint, { members, options }: t.EnumType): t.EnumMember {
  const member =
    members.find((candidate) => candidate.number === number) ??
    members.find((candidate) => candidate.key === options.fallback);
  if (member) return member;
  throw new t.GettyError("UnknownVariant", `unknown variant ${`${number}`.slice(0, 40)}`);
}

/**
 * Writes an enum member as its number: the value of a numeric member, the position of any other.
 * An unknown number reads as the enum's `fallback`, if it has one.
 */
export const enumAsNumber: t.Block<string | number> = {
  is: (type) => type.kind === "enum",
  serialize(value, serializer, type) {
    const member = (type as t.EnumType).members.find((candidate) => candidate.value === value);
    if (!member) serializer.serializeDefault(value, type);
    else if (memberNumbered(member.number, type as t.EnumType).value === value)
      serializer.serializeInt(member.number, widthOf(type));
    else throw new t.GettyError("Unsupported", "two members of this enum have one number");
  },
  deserialize: (deserializer, type) =>
    deserializer.deserializeInt(
      {
        expecting: "the number of an enum member",
        visitInt: (number) => memberNumbered(number, type as t.EnumType).value,
      },
      widthOf(type),
    ),
  wire(type) {
    const width = widthOf(type);
    return width.bits > 53 ? ((type as t.EnumType).options.tag ?? t.int) : t.integer(width);
  },
};
