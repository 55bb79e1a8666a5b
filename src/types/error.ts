import { mismatch } from "../core/faults.js";
import { DEFAULT, defineType, type Type } from "../core/type.js";
import { string } from "./string.js";
import { buildStruct } from "./struct/build.js";

/** The descriptor of `t.error`. */
export interface ErrorType extends Type<Error> {
  readonly kind: "error";
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link ErrorType}. */
    error: ErrorType;
  }
}

const Wire = /* @__PURE__ */ buildStruct({ name: string, message: string }, { name: "an Error" });

/** An `Error`, as its name and message. The stack and the cause stay behind. */
export const error: ErrorType = /* @__PURE__ */ defineType(
  { kind: "error", class: Error },
  {
    serialize(value, serializer) {
      if (!(value instanceof Error)) throw mismatch("an Error", value);
      Wire[DEFAULT].serialize(value, serializer);
    },
    deserialize(deserializer) {
      const { name, message } = Wire[DEFAULT].deserialize(deserializer) as Error;
      const isStandard = /^(Eval|Range|Reference|Syntax|Type|URI|)Error$/.test(name);
      return isStandard
        ? new globalThis[name as "Error"](message)
        : Object.assign(new Error(message), { name });
    },
  },
);
