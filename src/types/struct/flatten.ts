import { duplicateKey, type Entry } from "../../core/compound.js";
import { within } from "../../core/error.js";
import { invalidLength, unsupported } from "../../core/faults.js";
import type { Plans } from "../../core/plan.js";
import type { Reading } from "../../core/reading.js";
import { keyText } from "../../core/string-keys.js";
import type { DefaultBlock, TypeLike } from "../../core/type.js";
import type { Writing } from "../../core/writing.js";
import { isRetrying, remembered } from "../one-of/retries.js";
import { mergedBlock } from "./flat-merge.js";
import { type FlatNames, flattenedNames } from "./flat-names.js";
import { FlatView } from "./flat-view.js";
import type { Layout, Member } from "./layout.js";
import { ABSENT, assemble, fieldsVisitor, refuseUnknown } from "./read.js";
import { valuesToWrite } from "./write.js";

function withTextKey(writing: Writing, entry: Entry): Entry {
  const [key, value, keyType, type, path] = entry;
  if (!keyType && typeof key === "string") return entry;
  try {
    return [keyText(writing, key, keyType), value, undefined, type, path];
  } catch (error) {
    throw within(error, path);
  }
}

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
  const { depth } = writing;
  let collected: Entry[] | undefined;
  try {
    writing.inlining = {
      entries: (entries) => {
        collected = entries;
      },
      otherwise() {
        collected = [];
        otherwise();
      },
    };
    writing.serialize(value, type);
    if (!collected || writing.depth > depth + Number(!collected.length))
      throw invalidLength("a block did not call end()");
    const entries = collected.map((entry) => withTextKey(writing, entry));
    for (const entry of entries) entry[4] = [prefix, entry[4]!].flat();
    writing.inlining = outer;
    return entries;
  } catch (error) {
    throw within(error, prefix);
  }
}

/** Writes merged entries as one struct, refusing a key that two parts share. */
export function writeMerged(writing: Writing, name: string | undefined, entries: Entry[]): void {
  writing.pending = true;
  const struct = writing.serializeStruct(name, entries.length);
  const keys = new Set<unknown>();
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
  /** The quick way, where the flattened members are plain structs. */
  merged: DefaultBlock | undefined;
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
      cache.set(plans, {
        members,
        known,
        open: parts.some((part) => part.open),
        merged: mergedBlock(layout, plans),
      });
    }
    return cache.get(plans)!;
  };
  const readShared = (reading: Reading): unknown => {
    const { members, known, open } = resolve(reading.plans);
    const values = withView(reading, layout, known, (view, isOwner) => {
      // A misspelt key is better reported as unknown than its field as missing.
      for (const { key, keyPosition } of isOwner && !open ? view.left : []) {
        if (!known.has(key)) refuseUnknown(layout, reading, key, keyPosition, known);
      }
      view.offer();
      const found = reading.deserializeStruct(visitor, layout.names);
      for (const [member, { names, open }] of members) {
        const isPresent = view.left.some(({ key }) => names.has(key) || (open && !known.has(key)));
        if (!member.read) view.left = view.left.filter(({ key }) => !names.has(key));
        else if (isPresent || !(member.optional || member.hasDefault)) {
          view.offer();
          found[layout.members.indexOf(member)] = reading.deserialize(member.present);
        }
      }
      return found;
    });
    return assemble(layout, values, reading);
  };
  return {
    serialize(object, writing) {
      const { members, known, merged } = resolve(writing.plans);
      if (merged) return merged.serialize(object, writing);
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
      const { merged } = resolve(reading.plans);
      if (merged) return merged.deserialize(reading);
      return isRetrying(reading)
        ? remembered(reading, layout, () => readShared(reading))
        : readShared(reading);
    },
  };
}
