import type { Entry } from "../../core/compound.js";
import { within } from "../../core/error.js";
import type { Plans } from "../../core/plan.js";
import type { Reading } from "../../core/reading.js";
import type { DefaultBlock, Descriptor } from "../../core/type.js";
import type { Writing } from "../../core/writing.js";
import { deferredTarget } from "../describe.js";
import type { Properties } from "../entries.js";
import { ignored } from "../ignored.js";
import { hiddenOptional } from "../optional.js";
import { buildStruct } from "./build.js";
import type { Field } from "./descriptor.js";
import type { Layout } from "./layout.js";
import { ABSENT, assemble } from "./read.js";
import { valuesToWrite } from "./write.js";

/** A struct's members: each the key of its field in the merged struct, or a flattened group. */
interface Group {
  readonly layout: Layout;
  readonly parts: (string | Group)[];
  /** Where each member stands in the outermost value. */
  readonly paths: string[][];
  readonly path: string[];
}

function plainStruct(declared: Descriptor, plans: Plans): Layout | undefined {
  const { type, serializers, deserializers } = plans.of(declared);
  if (serializers.length || deserializers.length) return undefined;
  const inner = type.kind === "optional" ? type.inner : deferredTarget(type);
  return inner ? plainStruct(inner, plans) : type.kind === "struct" ? type.layout : undefined;
}

function groupOf(layout: Layout, plans: Plans, fields: Field[], path: string[]): Group | undefined {
  const paths = layout.members.map(({ key }) => [...path, key]);
  const parts: Group["parts"] = [];
  for (const { attributes, name, present, read, written, type } of layout.members) {
    if (attributes.flatten) {
      const inner = read && plainStruct(type, plans);
      const group = inner && groupOf(inner, plans, fields, paths[parts.length]!);
      if (!group) return undefined;
      parts.push(group);
      continue;
    }
    parts.push(`f${fields.length}`);
    // Every field is optional here, since its group decides what a missing one means.
    fields.push({
      kind: "field",
      type: hiddenOptional(read ? present : ignored),
      attributes: {
        rename: name,
        aliases: attributes.aliases ?? [],
        skip: !(read || written),
      },
    });
  }
  return { layout, parts, paths, path };
}

const isPresent = (part: string | Group, merged: Properties): boolean =>
  typeof part === "string" ? part in merged : part.parts.some((inner) => isPresent(inner, merged));

function regroup({ layout, parts }: Group, merged: Properties, reading: Reading): unknown {
  const values = parts.map((part, i) => {
    const { optional, hasDefault, read } = layout.members[i]!;
    if (typeof part === "string") return read && part in merged ? merged[part] : ABSENT;
    return (optional || hasDefault) && !isPresent(part, merged)
      ? ABSENT
      : regroup(part, merged, reading);
  });
  return assemble(layout, values, reading);
}

function gather(
  { layout, parts, paths, path }: Group,
  object: unknown,
  writing: Writing,
  entries: Entry[],
): void {
  let values: unknown[];
  try {
    values = valuesToWrite(layout, object, writing);
  } catch (error) {
    throw within(error, path);
  }
  parts.forEach((part, i) => {
    const { name, present } = layout.members[i]!;
    if (values[i] === ABSENT) return;
    if (typeof part === "string") entries.push([name, values[i], undefined, present, paths[i]]);
    else gather(part, values[i], writing, entries);
  });
}

/**
 * Where all that is flattened is structs without blocks: a block that takes their fields as those
 * of one struct, which is read in one pass and compiles.
 */
export function mergedBlock(layout: Layout, plans: Plans): DefaultBlock | undefined {
  const fields: Field[] = [];
  const group = groupOf(layout, plans, fields, []);
  if (!group) return undefined;
  const options = { ...layout.options, name: layout.expecting };
  const Merged = buildStruct(
    Object.fromEntries(fields.map((field, i) => [`f${i}`, field])),
    options,
    undefined,
    true,
  );
  return {
    serialize(object, writing) {
      const entries: Entry[] = [];
      gather(group, object, writing, entries);
      const struct = writing.serializeStruct(layout.options.name, entries.length);
      for (const entry of entries) struct.serializeEntry(...entry);
      struct.end();
    },
    deserialize: (reading) => regroup(group, reading.deserialize(Merged) as Properties, reading),
  };
}
