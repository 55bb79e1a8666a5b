import { pathKey } from "../../core/access.js";
import { duplicateKey, type Entry } from "../../core/compound.js";
import { within } from "../../core/error.js";
import { unsupported } from "../../core/faults.js";
import type { Plans } from "../../core/plan.js";
import type { Reading } from "../../core/reading.js";
import { keyText } from "../../core/string-keys.js";
import type { DefaultBlock, TypeLike } from "../../core/type.js";
import type { Writing } from "../../core/writing.js";
import { type FlatNames, flattenedNames } from "./flat-names.js";
import { FlatView } from "./flat-view.js";
import type { Layout, Member } from "./layout.js";
import { ABSENT, assemble, fieldsVisitor, refuseUnknown } from "./read.js";
import { valuesToWrite } from "./write.js";

/**
 * The entries that a value writes, with their keys as text and their paths under `prefix`. If the
 * value is not a map, `otherwise` runs just before it is written, and there are no entries.
 */
export function collectEntries(
  writing: Writing,
  value: unknown,
  type: TypeLike,
  prefix: string[],
  otherwise: () => void,
): Entry[] {
  const outer = writing.inlining;
  let collected: Entry[] = [];
  try {
    writing.inlining = {
      entries: (entries) => {
        collected = entries;
      },
      otherwise,
    };
    writing.serialize(value, type);
    const entries = collected.map(
      ([key, entryValue, keyType, valueType, path], index): Entry => [
        !keyType && typeof key === "string" ? key : keyText(writing, key, keyType),
        entryValue,
        undefined,
        valueType,
        [prefix, path ?? pathKey(key, index)].flat(),
      ],
    );
    writing.inlining = outer;
    return entries;
  } catch (error) {
    throw within(error, prefix);
  }
}

/** Writes merged entries as one struct, refusing a key that two parts share. */
export function writeMerged(writing: Writing, name: string | undefined, entries: Entry[]): void {
  const keys = new Set<unknown>();
  writing.pending = true;
  const struct = writing.serializeStruct(name, entries.length);
  for (const entry of entries) {
    if (keys.has(entry[0])) throw within(duplicateKey(entry[0]), entry[4]);
    keys.add(entry[0]);
    struct.serializeEntry(...entry);
  }
  struct.end();
}

/** Runs `read` with a view of the map at the cursor, which is the enclosing one's if it has one. */
export function withView<T>(
  reading: Reading,
  layout: Layout,
  known: Iterable<string>,
  read: (view: FlatView, isOwner: boolean) => T,
): T {
  const { decoder } = reading;
  if (decoder instanceof FlatView) return read(decoder, false);
  const view = new FlatView(reading, layout.expecting);
  const result = read(view, true);
  for (const { key, keyPosition } of view.left)
    refuseUnknown(layout, reading, key, keyPosition, known);
  view.close();
  return result;
}

function notAMap(): never {
  throw unsupported("a flattened value must be written as a struct or a map");
}

interface Resolved {
  members: Map<Member, FlatNames>;
  known: Set<string>;
  open: boolean;
}

/** The default block of a struct with flattened fields. */
export function flattening(layout: Layout): DefaultBlock {
  flattenedNames(layout);
  const visitor = fieldsVisitor(layout);
  // Attribute blocks can rename the flattened fields, so the names depend on the call's blocks.
  const cache = new WeakMap<Plans, Resolved>();
  const resolve = (plans: Plans): Resolved => {
    if (!cache.has(plans)) {
      const members = flattenedNames(layout, plans);
      const parts = [...members.values()];
      const known = new Set([...layout.names, ...parts.flatMap((part) => [...part.names])]);
      cache.set(plans, { members, known, open: parts.some((part) => part.open) });
    }
    return cache.get(plans)!;
  };
  return {
    serialize(object, writing) {
      const { members, known } = resolve(writing.plans);
      const values = valuesToWrite(layout, object, writing);
      const entries = layout.members.flatMap((member, i): Entry[] => {
        if (values[i] === ABSENT) return [];
        const own = members.get(member)?.names;
        if (!own) return [[member.name, values[i], undefined, member.present, member.key]];
        writing.pending = true;
        const inner = collectEntries(writing, values[i], member.present, [member.key], notAMap);
        // Such a key would be read back into another field, even one that is absent now.
        const stray = inner.find(([key]) => known.has(key as string) && !own.has(key as string));
        if (stray) throw within(duplicateKey(stray[0]), stray[4]);
        return inner;
      });
      writeMerged(writing, layout.options.name, entries);
    },
    deserialize(reading) {
      const { members, known, open } = resolve(reading.plans);
      const values = withView(reading, layout, known, (view, isOwner) => {
        // A misspelt key is better reported as unknown than its field as missing.
        for (const { key, keyPosition } of isOwner && !open ? view.left : []) {
          if (!known.has(key)) refuseUnknown(layout, reading, key, keyPosition, known);
        }
        view.offer();
        const found = reading.deserializeStruct(visitor, layout.names);
        for (const [member, { names, open }] of members) {
          const isPresent = view.left.some(({ key }) => names.has(key) || (open && !names.size));
          if (!member.read) view.left = view.left.filter(({ key }) => !names.has(key));
          else if (isPresent || !(member.optional || member.hasDefault)) {
            view.offer();
            found[layout.members.indexOf(member)] = reading.deserialize(member.present);
          }
        }
        return found;
      });
      return assemble(layout, values, reading);
    },
  };
}
