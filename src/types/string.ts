import type { Visitor } from "../core/deserializer.js";
import { tokenOf } from "../core/emitter.js";
import type { Phantom } from "../core/static-wire.js";
import { defineType, type Type } from "../core/type.js";

/** The descriptor of `t.string`. */
export interface StringType extends Type<string> {
  readonly kind: "string";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<string>;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link StringType}. */
    string: StringType;
  }
}

const visitor: Visitor<string> = { expecting: "a string", visitString: (value) => value };

/** A string. */
export const string: StringType = defineType(
  { kind: "string" },
  {
    serialize: (value, writing) => writing.serializeString(value as string),
    deserialize: (reading) => reading.deserializeString(visitor),
    opening: { want: "string", tokens: ["string"], takesAll: true, expecting: visitor.expecting },
    takesAtSight: (value) => typeof value === "string",
    fromProperty: (name) => name,
    emitRead: (context) =>
      context.snippets.string
        ? `${context.snippets.string} ?? ${context.otherwise}`
        : context.readToken(tokenOf(context, "string"), { token: "string", result: "scalar" }),
    emitWrite: ({ otherwise }, value) =>
      `typeof ${value} === "string" ? encoder.writeString(${value}) : ${otherwise}`,
  },
);
