import type { Visitor } from "../core/deserializer.js";
import { openOrHandOver, type ReadContext, type WriteContext } from "../core/emitter.js";
import { type Access, nameAt, replacesKey } from "../core/engine/access.js";
import type { Writing } from "../core/engine/writing.js";
import { mismatch } from "../core/faults.js";
import { misdeclared } from "../core/misdeclared.js";
import {
  isObject,
  isOrdinaryObject,
  listProperties,
  type Properties,
  setOwn,
} from "../core/properties.js";
import type { EntriesWire, Phantom, Wire } from "../core/static-wire.js";
import {
  DEFAULT,
  type Descriptor,
  defineType,
  type Infer,
  type Type,
  type TypeLike,
} from "../core/type.js";
import { describe, isKnownNow, valueChain } from "./describe.js";
import { ALL_KEYS } from "./flat-keys.js";
import { string } from "./string.js";

/** The descriptor of `t.record`. */
export interface RecordType<T = unknown, Values = Record<string, T>, Key = unknown, Value = unknown>
  extends Type<Values> {
  readonly kind: "record";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<EntriesWire<Wire<Key>, Wire<Value>>>;
  /** The type of the keys, if they have one. Otherwise they are plain names, which no block sees. */
  readonly key?: Descriptor | undefined;
  /** The type of the values. */
  readonly value: Descriptor;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link RecordType}. */
    record: RecordType;
  }
}

/** An object with keys of the static type `K`. Where those are the members of an enum, each is optional. */
type KeyedBy<K, T> = string extends K
  ? Record<string, T>
  : number extends K
    ? Record<number, T>
    : bigint extends K
      ? Record<`${bigint}`, T>
      : { [Key in K & PropertyKey]?: T };

export const isPlainRecord = (type: Descriptor): type is RecordType =>
  type.kind === "record" && !type.key && !type.constraints;

export function writeProperties(
  object: Properties,
  type: Descriptor,
  writing: Writing,
  keyType?: Descriptor,
): void {
  const fromProperty = keyType && propertyReader(keyType);
  const leavesOut = type[DEFAULT].leavesOutUndefined || keyType?.[DEFAULT].hasOptionalKeys;
  const { keys, values } = listProperties(object, Boolean(leavesOut));
  const map = writing.serializeMap(keys.length);
  for (const [i, name] of keys.entries())
    map.serializeEntry(fromProperty ? fromProperty(name) : name, values[i], keyType, type, name);
  map.end();
}

function propertyReader(keyType: Descriptor): (name: string) => unknown {
  const { fromProperty } = valueChain(keyType).at(-1)![DEFAULT];
  if (fromProperty) return fromProperty;
  throw misdeclared("the keys of a record are strings, integers or an enum", "use t.map");
}

export function propertiesVisitor(type: Descriptor, keyType?: Descriptor): Visitor<Properties> {
  return {
    expecting: "an object",
    visitMap(map: Access) {
      const object: Properties = {};
      const lastWins = !keyType && map.reading.settings.duplicateKeys === "last";
      if (keyType) propertyReader(keyType);
      while (map.hasNext()) {
        try {
          const key = keyType ? `${map.nextKey(keyType)}` : map.nextName();
          if (lastWins || !Object.hasOwn(object, key) || map.replacesKey())
            setOwn(object, key, map.nextValue(type));
        } catch (thrown) {
          map.recover(thrown);
        }
      }
      return object;
    },
  };
}

/** Statements that read the value of `key` into an object. */
export function entryReader(
  { ref, readEntry, skip }: ReadContext,
  object: string,
  type: Descriptor,
): string {
  return `
    if (typeof key !== "string") ${ref(nameAt)}(key, keyStart);
    const counts = reading.settings.duplicateKeys === "last" || !Object.hasOwn(${object}, key) ||
      ${ref(replacesKey)}(reading, key, keyStart);
    step = key;
    if (counts) {
      ${readEntry(type, (value) => `${ref(setOwn)}(${object}, key, ${value})`)}
    } else ${skip};
    step = undefined;`;
}

function recordReader(context: ReadContext, type: Descriptor): string {
  const { snippets } = context;
  return `
    ${openOrHandOver(context, "map")}
    const object = {};
    for (; ${snippets.hasEntry}; index++) {
      ${snippets.readKey}
      ${entryReader(context, "object", type)}
    }
    ${context.endEntries()}
    return object;`;
}

function recordWriter({ snippets, ref, write, otherwise }: WriteContext, type: Descriptor): string {
  const leavesOut = Boolean(type[DEFAULT].leavesOutUndefined);
  return `
    if (writing.settings.sortKeys || !${ref(isOrdinaryObject)}(value)) return ${otherwise};
    const { keys, values } = ${ref(listProperties)}(value, ${leavesOut});
    ${snippets.begin("map", "keys.length")}
    for (; index < keys.length; index++) {
      const item = values[index];
      step = keys[index];
      ${snippets.entry("step", write(type, "item"))}
    }
    step = undefined;
    ${snippets.end("map")}`;
}

/**
 * `record(V)` is an object with any string keys. `record(K, V)` checks the keys as a string, enum
 * or integer type. Those of an enum are optional.
 */
// One signature that also takes an index and a list, or `types.map(t.record)` would lose its types.
export function record<
  S extends TypeLike,
  More extends [] | [values: TypeLike] | [index: number, list: unknown] = [],
>(
  type: S & (More["length"] extends 1 ? Type<string | number | bigint> : unknown),
  ...more: More
): More["length"] extends 1
  ? RecordType<Infer<More[0]>, KeyedBy<Infer<S>, Infer<More[0]>>, S, More[0]>
  : RecordType<Infer<S>, Record<string, Infer<S>>, unknown, S>;
export function record(first: TypeLike, second?: TypeLike | number, _list?: unknown): RecordType {
  const hasKeyType = second !== undefined && typeof second !== "number";
  const key = hasKeyType ? describe(first) : undefined;
  const value = describe(hasKeyType ? second : first);
  if (key && isKnownNow(key)) propertyReader(key);
  const visitor = propertiesVisitor(value, key);
  // Where any name will do as a key, the code is that of a record with no key type.
  const takesAnyName = ({ plans, mention }: ReadContext | WriteContext): boolean => {
    mention(value);
    return !key || (key === string && !plans.of(key).hasBlocks);
  };
  return defineType(
    { kind: "record", key, value },
    {
      serialize(object, writing) {
        if (!isOrdinaryObject(object)) throw mismatch("a plain object", object);
        writing.trial?.noteClass(object, Object);
        writeProperties(object, value, writing, key);
      },
      deserialize: (reading) => reading.deserializeMap(visitor),
      opening: { want: "map", tokens: ["map"] },
      takesAtSight: (object) => isObject(object) && !Array.isArray(object) && undefined,
      flatKeys: () => ALL_KEYS,
      reader: {
        isContainer: true,
        collects: true,
        body(context) {
          if (!takesAnyName(context)) return undefined;
          const keysAreValues = `if (!decoder.readKey || decoder.readKeyAs) return ${context.otherwise};`;
          return (key ? keysAreValues : "") + recordReader(context, value);
        },
      },
      writer: {
        isContainer: true,
        body: (context) => (takesAnyName(context) ? recordWriter(context, value) : undefined),
      },
    },
  );
}
