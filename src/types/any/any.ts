import { mismatch, unsupported } from "../../core/faults.js";
import type { Plans } from "../../core/plan.js";
import { type Class, defineType, TYPE, type Type, type TypeLike } from "../../core/type.js";
import type { Writing } from "../../core/writing.js";
import { array } from "../array.js";
import { boolean } from "../boolean.js";
import { bytes } from "../bytes.js";
import { date } from "../date.js";
import { type Properties, showsItsData } from "../entries.js";
import { error } from "../error.js";
import { f64 } from "../float.js";
import { bigint, int } from "../int.js";
import { map } from "../map.js";
import { nullType } from "../null.js";
import { record, writeProperties } from "../record.js";
import { regexp } from "../regexp.js";
import { set } from "../set.js";
import { string } from "../string.js";
import { typedArray } from "../typed-array.js";
import { url } from "../url.js";
import { voidType } from "../void.js";
import { readAny } from "./read.js";
import { isPlainContainer, writePlain } from "./write.js";

/** The descriptor of `t.any`. */
export interface AnyType extends Type<unknown> {
  readonly kind: "any";
}

declare module "../../core/type.js" {
  interface Kinds {
    /** See {@link AnyType}. */
    any: AnyType;
  }
}

/** Any value. Writing picks the type from the value; reading gives plain data with exact integers. */
export const any: AnyType = defineType(
  { kind: "any" },
  {
    serialize(value, serializer) {
      if (!serializer.selfDescribing)
        throw unsupported(
          `${serializer.plans.environment.name} cannot carry t.any`,
          "give the value a type",
        );
      const type = typeOf(value);
      if ((type === anyArray || type === anyRecord) && writesPlainly(serializer))
        writePlain(value as object, serializer);
      else serializer.serializeGuarded(value, type);
    },
    deserialize: (deserializer) => readAny(deserializer, any),
  },
);

const anyArray = array(any);
const anyRecord = record(any);
const PLAIN_TYPES: Type[] = [any, anyArray, anyRecord, string, int, f64, boolean, nullType];

const builtins = new Map<unknown, Type>(
  [date, url, regexp, error, bytes, map(any, any), set(any)].map((type) => [type.class, type]),
);

/** The type of a built-in class. A subclass has none, so that blocks can tell it from its parent. */
export function builtinFor(Class: Class): Type | undefined {
  if (!builtins.has(Class) && Object.getPrototypeOf(Class) === Object.getPrototypeOf(Uint8Array)) {
    builtins.set(Class, typedArray(Class as never));
  }
  return builtins.get(Class);
}

const plainness = new WeakMap<Plans, boolean>();

function writesPlainly({ plans, settings, inlining }: Writing): boolean {
  if (!plainness.has(plans))
    plainness.set(
      plans,
      PLAIN_TYPES.every((type) => !plans.of(type).serializers.length),
    );
  return plainness.get(plans)! && !settings.sortKeys && !inlining;
}

function typeOf(value: unknown): TypeLike {
  switch (typeof value) {
    case "string":
      return string;
    case "number":
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? int : f64;
    case "boolean":
      return boolean;
    case "bigint":
      return bigint;
    case "undefined":
      return voidType;
    case "object": {
      if (!value) return nullType;
      if (isPlainContainer(value)) return Array.isArray(value) ? anyArray : anyRecord;
      const Class: unknown = Object.getPrototypeOf(value)?.constructor;
      return typeof Class !== "function"
        ? Object
        : TYPE in Class
          ? (Class as Class)
          : (builtinFor(Class as Class) ?? (Class as Class));
    }
    default:
      throw mismatch("data", value);
  }
}

/** Writes an instance of a class that has no type: as its built-in parent, by `toJSON`, or by its properties. */
export function writeInstance(value: unknown, Class: Class, writing: Writing): void {
  if (Class !== Object && !(value instanceof Class)) throw mismatch(Class.name, value);
  for (let parent: Class | null = Class; parent; parent = Object.getPrototypeOf(parent)) {
    const builtin = builtinFor(parent);
    if (builtin) {
      writing.serialize(value, builtin);
      return;
    }
  }
  const data = dataOf(value as Properties);
  if (data !== value) writing.serialize(data);
  else if (Array.isArray(value)) writing.serialize(value, anyArray);
  else if (writing.selfDescribing && showsItsData(value as object)) {
    writeProperties(value as Properties, any, writing);
  } else {
    throw unsupported(
      `${writing.plans.environment.name} cannot carry a ${Class.name}`,
      "give its class a type or a block",
    );
  }
}

function dataOf(value: Properties): unknown {
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof DataView)
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (typeof value.toJSON === "function") return value.toJSON();
  return [Number, String, Boolean, BigInt].some((Box) => value instanceof Box)
    ? value.valueOf()
    : value;
}
