import { within } from "../../core/error.js";
import { mismatch } from "../../core/faults.js";
import type { Writing } from "../../core/writing.js";
import { acceptsNull } from "../describe.js";
import type { Properties } from "../entries.js";
import { defaultOf, sameData } from "./defaults.js";
import type { Layout, Member } from "./layout.js";
import { ABSENT } from "./read.js";

export function checkStruct(layout: Layout, value: unknown): asserts value is Properties {
  const { construction } = layout;
  const valid = construction
    ? value instanceof construction.class
    : typeof value === "object" && value && !Array.isArray(value);
  if (!valid) throw mismatch(layout.expecting, value);
}

export function propertyOf(object: Properties, { key, inherited }: Member): unknown {
  return inherited && !Object.hasOwn(object, key) ? undefined : object[key];
}

/** Whether an attribute or an option leaves out a field with this value. */
export function isOmitted(member: Member, value: unknown, { settings }: Writing): boolean {
  if (value === undefined && member.optional) return true;
  try {
    return Boolean(
      member.attributes.skipSerializingIf?.(value) ||
        (settings.omitNulls &&
          value === null &&
          (member.hasDefault ? member.attributes.default === null : acceptsNull(member.type))) ||
        (settings.omitDefaults && member.hasDefault && sameData(value, defaultOf(member))),
    );
  } catch (error) {
    throw within(error, member.key);
  }
}

/** The value of each member, read once, or `ABSENT` for one that is not written. */
export function valuesToWrite(layout: Layout, object: unknown, writing: Writing): unknown[] {
  checkStruct(layout, object);
  const { members } = layout;
  if (writing.trial) {
    writing.trial.dropped += Object.keys(object).filter(
      (key) => object[key] !== undefined && !members.some((member) => member.key === key),
    ).length;
  }
  return members.map((member) => {
    if (!member.written) return ABSENT;
    const value = propertyOf(object, member);
    return writing.selfDescribing && isOmitted(member, value, writing) ? ABSENT : value;
  });
}

export function writeStruct(layout: Layout, object: unknown, writing: Writing): void {
  const values = valuesToWrite(layout, object, writing);
  let count = 0;
  for (const value of values) if (value !== ABSENT) count++;
  const struct = writing.serializeStruct(layout.options.name, count);
  for (let i = 0; i < values.length; i++) {
    const { name, key, type, present } = layout.members[i]!;
    if (values[i] !== ABSENT)
      struct.serializeEntry(
        name,
        values[i],
        undefined,
        writing.selfDescribing ? present : type,
        key,
      );
  }
  struct.end();
}
