import type { DefaultBlock } from "../core/default-block.js";
import type { Visitor } from "../core/deserializer.js";
import type { ReadContext } from "../core/emitter.js";
import type { Reading } from "../core/engine/reading.js";
import { invalidType, mismatch, overflow, unsupported } from "../core/faults.js";
import { DEFAULT_WIDTH, type Width } from "../core/format.js";
import { LENIENT } from "../core/leniency.js";
import { parseInteger } from "../core/numerals.js";
import type { Phantom } from "../core/static-wire.js";
import { defineType, type Type } from "../core/type.js";
import { numberToken, withBounds } from "./numbers.js";

/** The descriptor of every integer type. `t.int` has 53 bits and `t.bigint` infinitely many. */
export interface IntType<T extends number | bigint = number | bigint> extends Type<T>, Width {
  readonly kind: "int";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<T extends bigint ? number | bigint : number>;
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

type Range = Pick<IntType, "name" | "min" | "max">;

function inRange<T extends number | bigint>(value: T, { name, min, max }: Range): T {
  if (value < min || value > max) throw overflow(name, min, max);
  return value;
}

function readInt<T>(reading: Reading, visitor: Visitor<T>, width: Width, range: Range): T {
  try {
    return reading.deserializeInt(visitor, width);
  } catch (error) {
    throw withBounds(error, () => overflow(range.name, range.min, range.max));
  }
}

/** The integer that is the name of a property. Any other name stays text, which writing refuses. */
function integerNamed(name: string, convert: (digits: string) => unknown): unknown {
  return `${parseInteger(name, Infinity)}` === name && name !== "undefined" ? convert(name) : name;
}

function intByToken(
  context: ReadContext,
  { name, min, max }: Range,
  width: Width,
  result: string,
): string {
  const { ref } = context;
  const read = numberToken(context, "int", width, () => overflow(name, min, max));
  // Comparing a number with a bigint is slow, and most values are safe.
  const [least, most] = [Math.max(Number(min), -(2 ** 53)), Math.min(Number(max), 2 ** 53)];
  const test = `(typeof scalar === "number" ? scalar >= ${least} && scalar <= ${most} : scalar >= ${ref(min, "min")} && scalar <= ${ref(max, "max")})`;
  return context.readToken(read, { token: "int", test, result });
}

/** The default block of integers that are of type `number`. */
function numberBlock(range: Range, width: Width): DefaultBlock {
  const { name, min, max } = range;
  const visitor: Visitor = { expecting: name, visitInt: (value) => inRange(value, range) };
  return {
    serialize(value, writing) {
      if (typeof value !== "number") throw mismatch(name, value);
      if (!Number.isInteger(value)) throw invalidType(name, "a float");
      writing.serializeInt(inRange(value, range), width);
    },
    deserialize: (reading) => readInt(reading, visitor, width, range),
    opening: { want: "int", hint: width, tokens: ["int"], expecting: name },
    takesAtSight: (value) =>
      Number.isInteger(value) && (value as number) >= min && (value as number) <= max,
    fromProperty: (key) => integerNamed(key, Number),
    emitRead: (context) =>
      context.snippets.int
        ? `${context.snippets.int(min as number, max as number)} ?? ${context.otherwise}`
        : intByToken(context, range, width, "scalar"),
    // Adding zero turns -0 into 0.
    emitWrite: ({ ref, otherwise }, value) => `
      Number.isInteger(${value}) && ${value} >= ${min} && ${value} <= ${max}
        ? encoder.writeInt(${value} + 0, ${ref(width, "width")})
        : ${otherwise}`,
  };
}

/** The default block of integers that are of type `bigint`. */
function bigintBlock(range: Range, width: Width): DefaultBlock {
  const { name, min, max } = range;
  const visitor: Visitor<number | bigint | string> = {
    expecting: name,
    visitInt: (value) => value,
    // Other writers quote large integers to keep them from being rounded.
    visitString: (text) => text,
  };
  return {
    serialize(value, writing) {
      if (typeof value !== "bigint") throw mismatch(`${name} as a bigint`, value);
      writing.serializeInt(inRange(value, range), width);
    },
    deserialize(reading) {
      const value = readInt(reading, visitor, width, range);
      if (typeof value !== "string") return BigInt(inRange(value, range));
      const quoted = parseInteger(value, reading.settings.maxDigits);
      if (quoted === undefined) throw invalidType(name, "a string");
      reading.noteLenient(LENIENT.kind);
      return BigInt(inRange(quoted, range));
    },
    opening: { want: "int", tokens: ["int"], lenientTokens: ["string"] },
    takesAtSight: (value) => typeof value === "bigint" && value >= min && value <= max,
    fromProperty: (key) => integerNamed(key, BigInt),
    emitRead(context) {
      const { snippets, ref, otherwise } = context;
      return snippets.bigint
        ? `${snippets.bigint(ref(min, "min"), ref(max, "max"))} ?? ${otherwise}`
        : intByToken(context, range, width, "BigInt(scalar)");
    },
    emitWrite: ({ ref, otherwise }, value) => `
      typeof ${value} === "bigint" && ${value} >= ${ref(min, "min")} && ${value} <= ${ref(max, "max")}
        ? encoder.writeInt(${value}, ${ref(width, "width")})
        : ${otherwise}`,
  };
}

/** `onWire` is the width that formats are told. */
function defineInt<T extends number | bigint>(
  range: Range,
  width: Width,
  onWire: Width = width,
): IntType<T> {
  const big = width.bits > 53;
  const block = (big ? bigintBlock : numberBlock)(range, onWire);
  return defineType({ kind: "int", ...range, ...width, big }, block);
}

/** The integer type of any finite width. */
export function sizedInt<T extends number | bigint>(bits: number, signed: boolean): IntType<T> {
  const convert = bits > 53 ? BigInt : Number;
  const limit = 1n << BigInt(signed ? bits - 1 : bits);
  const name = (signed ? "i" : "u") + bits;
  const range = { name, min: convert(signed ? -limit : 0n), max: convert(limit - 1n) };
  return defineInt(range, { bits, signed });
}

/** An integer of 1 to 53 bits, as a `number`. */
export function integer({ bits, signed }: Width): IntType<number> {
  if (!(Number.isInteger(bits) && bits >= 1 && bits <= 53)) {
    throw unsupported(
      "an integer has 1 to 53 bits",
      "wider ones are t.i64, t.u64, t.i128, t.u128 and t.bigint",
    );
  }
  return sizedInt(bits, signed);
}

/** Any safe integer, as a `number`. */
export const int: IntType<number> = /* @__PURE__ */ defineInt(
  { name: "a safe integer", min: -Number.MAX_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER },
  { bits: 53, signed: true },
  DEFAULT_WIDTH,
);
/** An integer of any size, as a `bigint`. */
export const bigint: IntType<bigint> = /* @__PURE__ */ defineInt(
  { name: "an integer", min: -Infinity, max: Infinity },
  { bits: Infinity, signed: true },
);
/** A signed 8-bit integer, as a `number`. */
export const i8: IntType<number> = /* @__PURE__ */ sizedInt(8, true);
/** An unsigned 8-bit integer, as a `number`. */
export const u8: IntType<number> = /* @__PURE__ */ sizedInt(8, false);
/** A signed 16-bit integer, as a `number`. */
export const i16: IntType<number> = /* @__PURE__ */ sizedInt(16, true);
/** An unsigned 16-bit integer, as a `number`. */
export const u16: IntType<number> = /* @__PURE__ */ sizedInt(16, false);
/** A signed 32-bit integer, as a `number`. */
export const i32: IntType<number> = /* @__PURE__ */ sizedInt(32, true);
/** An unsigned 32-bit integer, as a `number`. */
export const u32: IntType<number> = /* @__PURE__ */ sizedInt(32, false);
/** A signed 64-bit integer, as a `bigint`. */
export const i64: IntType<bigint> = /* @__PURE__ */ sizedInt(64, true);
/** An unsigned 64-bit integer, as a `bigint`. */
export const u64: IntType<bigint> = /* @__PURE__ */ sizedInt(64, false);
/** A signed 128-bit integer, as a `bigint`. */
export const i128: IntType<bigint> = /* @__PURE__ */ sizedInt(128, true);
/** An unsigned 128-bit integer, as a `bigint`. */
export const u128: IntType<bigint> = /* @__PURE__ */ sizedInt(128, false);
