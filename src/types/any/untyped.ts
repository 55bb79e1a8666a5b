import { bytesOf } from "../../core/bytes.js";
import { mismatch, unsupported } from "../../core/faults.js";
import { type Class, defineForWriting, TYPE, type Type, type TypeLike } from "../../core/type.js";
import type { Writing } from "../../core/writing.js";
import { arrayForWriting } from "../array.js";
import { booleanForWriting } from "../boolean.js";
import { bytesForWriting } from "../bytes.js";
import { dateForWriting } from "../date.js";
import { GIVE_A_TYPE } from "../describe.js";
import { isPlainContainer, type Properties, showsItsData } from "../entries.js";
import { errorForWriting } from "../error.js";
import { f64ForWriting } from "../float.js";
import { bigintForWriting, safeIntForWriting } from "../int.js";
import { mapForWriting } from "../map.js";
import { nullForWriting } from "../null.js";
import { recordForWriting, writeProperties } from "../record.js";
import { regexpForWriting } from "../regexp.js";
import { setForWriting } from "../set.js";
import { stringForWriting } from "../string.js";
import { typedArrayForWriting } from "../typed-array.js";
import { urlForWriting } from "../url.js";
import { voidForWriting } from "../void.js";
import { writePlain } from "./write.js";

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

/** The type of a value that is given none: `t.any`, which picks the type from the value. */
export const untyped: AnyType = defineForWriting({ kind: "any" }, (value, serializer) => {
  const type = typeOf(value);
  if ((type === anyArray || type === anyRecord) && writesPlainly(serializer))
    writePlain(value as object, serializer);
  else serializer.serializeGuarded(value, type);
});

const anyArray = arrayForWriting(untyped);
const anyRecord = recordForWriting(untyped);

const PLAIN_TYPES: Type[] = [
  untyped,
  anyArray,
  anyRecord,
  stringForWriting,
  safeIntForWriting,
  f64ForWriting,
  booleanForWriting,
  nullForWriting,
];

const builtins = new Map<unknown, Type | undefined>(
  [
    dateForWriting,
    urlForWriting,
    regexpForWriting,
    errorForWriting,
    bytesForWriting,
    mapForWriting(untyped, untyped),
    setForWriting(untyped),
  ].map((type) => [type.class, type]),
);

/** The type of a built-in class. A subclass has none, so that blocks can tell it from its parent. */
export function builtinFor(Class: Class): Type | undefined {
  if (!builtins.has(Class) && Object.getPrototypeOf(Class) === Object.getPrototypeOf(Uint8Array)) {
    builtins.set(Class, typedArrayForWriting(Class));
  }
  return builtins.get(Class);
}

function writesPlainly({ plans, settings, inlining }: Writing): boolean {
  plans.isPlain ??= PLAIN_TYPES.every((type) => !plans.of(type).serializers.length);
  return plans.isPlain && !settings.sortKeys && !inlining;
}

function typeOf(value: unknown): TypeLike {
  switch (typeof value) {
    case "string":
      return stringForWriting;
    case "number":
      return Number.isSafeInteger(value) && !Object.is(value, -0)
        ? safeIntForWriting
        : f64ForWriting;
    case "boolean":
      return booleanForWriting;
    case "bigint":
      return bigintForWriting;
    case "undefined":
      return voidForWriting;
    case "object": {
      if (!value) return nullForWriting;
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
    writeProperties(value as Properties, untyped, writing);
  } else {
    throw unsupported(
      `${writing.plans.environment.name} cannot carry a ${Class.name}`,
      GIVE_A_TYPE,
    );
  }
}

function dataOf(value: Properties): unknown {
  if (typeof value.toJSON === "function") return value.toJSON();
  const isBoxed = [Number, String, Boolean, BigInt].some((Box) => value instanceof Box);
  return bytesOf(value) ?? (isBoxed ? value.valueOf() : value);
}
