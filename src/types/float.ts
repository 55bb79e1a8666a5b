import type { Visitor } from "../core/deserializer.js";
import { floatOverflow, mismatch } from "../core/faults.js";
import type { Phantom } from "../core/static-wire.js";
import { defineType, type Type } from "../core/type.js";
import { numberToken, withBounds } from "./numbers.js";

/** The descriptor of every floating-point type. */
export interface FloatType extends Type<number> {
  readonly kind: "float";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<number>;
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
  const limit = floatLimit(bits);
  const name = `f${bits}`;
  const overflow = (): Error => floatOverflow(bits);
  const check = (value: number): number => {
    if (Math.abs(value) >= limit && Number.isFinite(value)) throw floatOverflow(bits);
    return value;
  };
  const visitor: Visitor<number> = { expecting: name, visitFloat: check };
  return defineType(
    { kind: "float", bits },
    {
      serialize(value, writing) {
        if (typeof value !== "number") throw mismatch(name, value);
        writing.serializeFloat(check(value), bits);
      },
      deserialize(reading) {
        try {
          return reading.deserializeFloat(visitor, bits);
        } catch (error) {
          throw withBounds(error, overflow);
        }
      },
      opening: { want: "float", hint: bits, tokens: ["float", "int"], expecting: name },
      takesAtSight: (value) => typeof value === "number" && (bits === 64 || undefined),
      emitRead: (context) =>
        context.snippets.float
          ? `${context.snippets.float(limit)} ?? ${context.otherwise}`
          : context.readToken(numberToken(context, "float", bits, overflow), {
              token: "float",
              test: `Math.abs(scalar) < ${limit}`,
              result: "scalar",
            }),
      emitWrite: ({ otherwise }, value) => `
        typeof ${value} === "number" && Math.abs(${value}) < ${limit}
          ? encoder.writeFloat(${value}, ${bits})
          : ${otherwise}`,
    },
  );
}

/** A half-precision float. */
export const f16: FloatType = /* @__PURE__ */ defineFloat(16);
/** A single-precision float. */
export const f32: FloatType = /* @__PURE__ */ defineFloat(32);
/** A double-precision float: any `number`. `t.number` is the same type. */
export const f64: FloatType = /* @__PURE__ */ defineFloat(64);
