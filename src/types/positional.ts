import type { Access } from "../core/access.js";
import { within } from "../core/error.js";
import { mismatch, unsupported } from "../core/faults.js";
import type { Reading } from "../core/reading.js";
import { DEFAULT, type DefaultBlock, type Descriptor } from "../core/type.js";
import type { Writing } from "../core/writing.js";
import type { FormatTraits } from "./environment.js";
import type { Layout } from "./struct/layout.js";
import { ABSENT, assemble } from "./struct/read.js";
import { checkStruct, propertyOf } from "./struct/write.js";

/** Each written field has its place, so none is left out or flattened. */
function writeByPosition(layout: Layout, object: unknown, writing: Writing): void {
  checkStruct(layout, object);
  const members = layout.members.filter((member) => member.written);
  const values = members.map((member) => {
    try {
      return propertyOf(object, member);
    } catch (error) {
      throw within(error, member.key);
    }
  });
  const struct = writing.serializeStruct(layout.options.name, members.length);
  for (const [i, { name, type, key }] of members.entries())
    struct.serializeField(name, values[i], type, key);
  struct.end();
}

function readByPosition(layout: Layout, reading: Reading): unknown {
  const { members, expecting } = layout;
  const visitMap = (map: Access): unknown[] =>
    members.map((member) => {
      if (!member.written) return ABSENT;
      map.nextName();
      const value = map.nextValue(member.type);
      return !member.read || (member.optional && value === undefined) ? ABSENT : value;
    });
  const names = members.flatMap((member) => (member.written ? member.name : []));
  return assemble(layout, reading.deserializeStruct({ expecting, visitMap }, names), reading);
}

/** A type of one value takes no space. */
function writeNothing(value: unknown, writing: Writing): void {
  if (value !== null) throw mismatch("null", value);
  writing.serializeVoid();
}

function refuseUntyped(_value: unknown, { plans }: Writing): never {
  throw unsupported(`${plans.environment.name} cannot carry t.any`, "give the value a type");
}

function positionalDefault(type: Descriptor): DefaultBlock | undefined {
  if (type.kind === "any") return { ...type[DEFAULT], serialize: refuseUntyped };
  if (type.kind === "null") return { ...type[DEFAULT], serialize: writeNothing };
  if (type.kind !== "struct") return undefined;
  return {
    serialize: (object, writing) => writeByPosition(type.layout, object, writing),
    deserialize: (reading) => readByPosition(type.layout, reading),
  };
}

/**
 * A format that is not self-describing, with its own defaults for the types that every program
 * holds. Other types tell the two sorts of format apart themselves.
 */
export function withPositionalDefaults(format: FormatTraits): FormatTraits {
  return format.selfDescribing === false ? { ...format, defaultFor: positionalDefault } : format;
}
