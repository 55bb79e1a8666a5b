import { type Type, withReading } from "../core/type.js";
import { classForWriting } from "./builtin.js";
import { string, stringForWriting } from "./string.js";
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

export const errorForWriting: ErrorType = /* @__PURE__ */ classForWriting<ErrorType>(
  { kind: "error", class: Error },
  (value, serializer) => {
    const struct = serializer.serializeStruct("an Error", 2);
    struct.serializeField("name", value.name, stringForWriting);
    struct.serializeField("message", value.message, stringForWriting);
    struct.end();
  },
);

const Wire = /* @__PURE__ */ buildStruct(
  { name: string, message: string },
  { name: "an Error" },
  undefined,
  true,
);

/** An `Error`, as its name and message. The stack and the cause stay behind. */
export const error: ErrorType = /* @__PURE__ */ withReading(errorForWriting, {
  deserialize(deserializer) {
    const { name, message } = deserializer.deserialize(Wire) as Error;
    const isStandard = /^(Eval|Range|Reference|Syntax|Type|URI|)Error$/.test(name);
    return isStandard
      ? new globalThis[name as "Error"](message)
      : Object.assign(new Error(message), { name });
  },
});
