import type { Visitor } from "../core/deserializer.js";
import type { Phantom } from "../core/static-wire.js";
import { defineType, type Type } from "../core/type.js";
import { constantEmitters } from "./constants.js";

/** The descriptor of `t.boolean`. */
export interface BooleanType extends Type<boolean> {
  readonly kind: "boolean";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<boolean>;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link BooleanType}. */
    boolean: BooleanType;
  }
}

const visitor: Visitor<boolean> = { expecting: "a boolean", visitBool: (value) => value };

/** `true` or `false`. */
export const boolean: BooleanType = defineType(
  { kind: "boolean" },
  {
    serialize: (value, writing) => writing.serializeBool(value as boolean),
    deserialize: (reading) => reading.deserializeBool(visitor),
    opening: { want: "bool", tokens: ["bool"], takesAll: true, expecting: visitor.expecting },
    takesAtSight: (value) => typeof value === "boolean",
    ...constantEmitters("bool", [
      [true, true],
      [false, false],
    ]),
  },
);
