import type { Visitor } from "../core/deserializer.js";
import { invalidType, mismatch, overflow, unsupported } from "../core/faults.js";
import { DEFAULT_WIDTH, type Width } from "../core/format.js";
import { parseInteger } from "../core/integers.js";
import { defineForWriting, type Type, withReading } from "../core/type.js";

/** The descriptor of every integer type. `t.int` has 53 bits and `t.bigint` infinitely many. */
export interface IntType<T extends number | bigint = number | bigint> extends Type<T>, Width {
  readonly kind: "int";
  /** The name in messages, such as `u8`. */
  readonly name: string;
  /** Whether the values are of type `bigint`, which they are above 53 bits. */
  readonly big: boolean;
  /** The least value; `-Infinity` for `t.bigint`. */
  readonly min: number | bigint;
  /** The greatest value; `Infinity` for `t.bigint`. */
  readonly max: number | bigint;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link IntType}. */
    int: IntType;
  }
}

function inRange<T extends number | bigint>(value: T, { name, min, max }: IntType): T {
  if (value < min || value > max) throw overflow(name);
  return value;
}

function defineInt<T extends number | bigint>(
  name: string,
  bits: number,
  signed: boolean,
  min: number | bigint,
  max: number | bigint,
  width: Width = { bits, signed },
): IntType<T> {
  const big = bits > 53;
  const type = defineForWriting<IntType<T>>(
    { kind: "int", name, bits, signed, big, min, max },
    (value, serializer) => {
      if (big ? typeof value !== "bigint" : !Number.isInteger(value)) {
        throw typeof value === "number" && !big
          ? invalidType(name, "a float")
          : mismatch(big ? `${name} as a bigint` : name, value);
      }
      serializer.serializeInt(inRange(value as T, type), width);
    },
  );
  return type;
}

export function intForWriting<T extends number | bigint>(
  bits: number,
  signed: boolean,
): IntType<T> {
  const convert = bits > 53 ? BigInt : Number;
  const limit = 1n << BigInt(signed ? bits - 1 : bits);
  const name = (signed ? "i" : "u") + bits;
  return defineInt(name, bits, signed, convert(signed ? -limit : 0n), convert(limit - 1n));
}

export const safeIntForWriting: IntType<number> = /* @__PURE__ */ defineInt(
  "a safe integer",
  53,
  true,
  -9007199254740991,
  9007199254740991,
  DEFAULT_WIDTH,
);

export const bigintForWriting: IntType<bigint> = /* @__PURE__ */ defineInt(
  "an integer",
  Infinity,
  true,
  -Infinity,
  Infinity,
);

function completeNumber(type: IntType<number>, width: Width = type): IntType<number> {
  const { name, min, max } = type;
  const visitor: Visitor = { expecting: name, visitInt: (value) => inRange(value, type) };
  return withReading(type, {
    deserialize: (deserializer) => deserializer.deserializeInt(visitor, width),
    emitRead: ({ snippets }, otherwise) =>
      `${snippets.int(min as number, max as number)}??${otherwise}`,
    // Adding zero turns -0 into 0.
    emitWrite: ({ ref }, x, otherwise) =>
      `Number.isInteger(${x})&&${x}>=${min}&&${x}<=${max}?w.writeInt(${x}+0,${ref(width)}):${otherwise}`,
  });
}

function completeBigint(type: IntType<bigint>): IntType<bigint> {
  const { name, min, max } = type;
  const width = { bits: type.bits, signed: type.signed };
  const visitor: Visitor<number | bigint | string> = {
    expecting: name,
    visitInt: (value) => inRange(value, type),
    // Other writers quote large integers to keep them from being rounded.
    visitString: (text) => text,
  };
  return withReading(type, {
    deserialize(deserializer) {
      const value = deserializer.deserializeInt(visitor, width);
      if (typeof value !== "string") return BigInt(value);
      const quoted = parseInteger(value, deserializer.settings.maxDigits);
      if (quoted === undefined) throw invalidType(name, "a string");
      return BigInt(inRange(quoted, type));
    },
    emitWrite: ({ ref }, x, otherwise) =>
      `typeof ${x}==="bigint"&&${x}>=${ref(min)}&&${x}<=${ref(max)}?w.writeInt(${x},${ref(width)}):${otherwise}`,
  });
}

export function completeInt(type: IntType): IntType {
  return type.big
    ? completeBigint(type as IntType<bigint>)
    : completeNumber(type as IntType<number>);
}

const sizedNumber = (bits: number, signed: boolean): IntType<number> =>
  completeNumber(intForWriting(bits, signed));

const sizedBigint = (bits: number, signed: boolean): IntType<bigint> =>
  completeBigint(intForWriting(bits, signed));

/** An integer of 1 to 53 bits, as a `number`. */
export function integer({ bits, signed }: Width): IntType<number> {
  if (!(Number.isInteger(bits) && bits >= 1 && bits <= 53)) {
    throw unsupported(
      "an integer has 1 to 53 bits",
      "wider ones are t.i64, t.u64, t.i128, t.u128 and t.bigint",
    );
  }
  return sizedNumber(bits, signed);
}

/** Any safe integer, as a `number`. */
export const int: IntType<number> = /* @__PURE__ */ completeNumber(
  safeIntForWriting,
  DEFAULT_WIDTH,
);
/** An integer of any size, as a `bigint`. */
export const bigint: IntType<bigint> = /* @__PURE__ */ completeBigint(bigintForWriting);
/** A signed 8-bit integer, as a `number`. */
export const i8: IntType<number> = /* @__PURE__ */ sizedNumber(8, true);
/** An unsigned 8-bit integer, as a `number`. */
export const u8: IntType<number> = /* @__PURE__ */ sizedNumber(8, false);
/** A signed 16-bit integer, as a `number`. */
export const i16: IntType<number> = /* @__PURE__ */ sizedNumber(16, true);
/** An unsigned 16-bit integer, as a `number`. */
export const u16: IntType<number> = /* @__PURE__ */ sizedNumber(16, false);
/** A signed 32-bit integer, as a `number`. */
export const i32: IntType<number> = /* @__PURE__ */ sizedNumber(32, true);
/** An unsigned 32-bit integer, as a `number`. */
export const u32: IntType<number> = /* @__PURE__ */ sizedNumber(32, false);
/** A signed 64-bit integer, as a `bigint`. */
export const i64: IntType<bigint> = /* @__PURE__ */ sizedBigint(64, true);
/** An unsigned 64-bit integer, as a `bigint`. */
export const u64: IntType<bigint> = /* @__PURE__ */ sizedBigint(64, false);
/** A signed 128-bit integer, as a `bigint`. */
export const i128: IntType<bigint> = /* @__PURE__ */ sizedBigint(128, true);
/** An unsigned 128-bit integer, as a `bigint`. */
export const u128: IntType<bigint> = /* @__PURE__ */ sizedBigint(128, false);
