import type { Visitor } from "../core/deserializer.js";
import { mismatch, overflow } from "../core/faults.js";
import { defineType, type Type } from "../core/type.js";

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

function defineFloat(bits: 16 | 32 | 64): FloatType {
  const name = `f${bits}`;
  const limit = floatLimit(bits);
  const check = (value: number): number => {
    if (Math.abs(value) >= limit && Number.isFinite(value)) throw overflow(name);
    return value;
  };
  const visitor: Visitor<number> = { expecting: name, visitFloat: check };
  return defineType(
    { kind: "float", bits },
    {
      serialize(value, serializer) {
        if (typeof value !== "number") throw mismatch(name, value);
        serializer.serializeFloat(check(value), bits);
      },
      deserialize: (deserializer) => deserializer.deserializeFloat(visitor, bits),
    },
  );
}

/** A half-precision float. */
export const f16: FloatType = /* @__PURE__ */ defineFloat(16);
/** A single-precision float. */
export const f32: FloatType = /* @__PURE__ */ defineFloat(32);
/** A double-precision float: any `number`. `t.number` is the same type. */
export const f64: FloatType = /* @__PURE__ */ defineFloat(64);
