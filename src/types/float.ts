import type { Visitor } from "../core/deserializer.js";
import { mismatch, overflow } from "../core/faults.js";
import { defineForWriting, type Type, withReading } from "../core/type.js";
import { withQuickDoubles } from "./shortcuts/enable.js";

/** The descriptor of every floating-point type. */
export interface FloatType extends Type<number> {
  readonly kind: "float";
  /** The width in binary formats. Text formats keep the double. */
  readonly bits: 16 | 32 | 64;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link FloatType}. */
    float: FloatType;
  }
}

/** The least magnitude that rounds to infinity at a width. */
export function floatLimit(bits: number): number {
  return bits === 16 ? 65520 : bits === 32 ? 3.4028235677973366e38 : Infinity;
}

/** Untyped values and typed arrays are in range by their nature, so the check comes with the rest. */
function floatForWriting(bits: 16 | 32 | 64): FloatType {
  return defineForWriting({ kind: "float", bits }, (value, serializer) =>
    serializer.serializeFloat(value as number, bits),
  );
}

export const f16ForWriting: FloatType = /* @__PURE__ */ floatForWriting(16);
export const f32ForWriting: FloatType = /* @__PURE__ */ floatForWriting(32);
export const f64ForWriting: FloatType = /* @__PURE__ */ floatForWriting(64);

export function completeFloat(type: FloatType): FloatType {
  const { bits } = type;
  const limit = floatLimit(bits);
  const name = `f${bits}`;
  const check = (value: number): number => {
    if (Math.abs(value) >= limit && Number.isFinite(value)) throw overflow(name);
    return value;
  };
  const visitor: Visitor<number> = { expecting: name, visitFloat: check };
  return withReading(withQuickDoubles(type), {
    serialize(value, serializer) {
      if (typeof value !== "number") throw mismatch(name, value);
      serializer.serializeFloat(check(value), bits);
    },
    deserialize: (deserializer) => deserializer.deserializeFloat(visitor, bits),
    emitRead: ({ snippets, ref }, otherwise) => `${snippets.float(limit, ref)}??${otherwise}`,
    emitWrite: (_context, x, otherwise) =>
      `typeof ${x}==="number"&&Math.abs(${x})<${limit}?w.writeFloat(${x},${bits}):${otherwise}`,
  });
}

/** A half-precision float. */
export const f16: FloatType = /* @__PURE__ */ completeFloat(f16ForWriting);
/** A single-precision float. */
export const f32: FloatType = /* @__PURE__ */ completeFloat(f32ForWriting);
/** A double-precision float: any `number`. `t.number` is the same type. */
export const f64: FloatType = /* @__PURE__ */ completeFloat(f64ForWriting);
