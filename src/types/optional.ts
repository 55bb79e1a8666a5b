import type { Visitor } from "../core/deserializer.js";
import { unsupported } from "../core/faults.js";
import { type Descriptor, defineType, type Infer, type Type, type TypeLike } from "../core/type.js";
import { acceptsNull, describe } from "./describe.js";

/** The descriptor of `t.optional`. */
export interface OptionalType<T = unknown> extends Type<T | undefined> {
  readonly kind: "optional";
  /** The type of the value when it is present. */
  readonly inner: Descriptor;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link OptionalType}. */
    optional: OptionalType;
  }
}

const mayBeNull = (type: Descriptor): boolean =>
  type.kind === "refine" ? mayBeNull(type.inner) : acceptsNull(type);

/** In a struct, a field that may be absent. Anywhere else `undefined` is written as null. */
export function optional<S extends TypeLike>(type: S): OptionalType<Infer<S>> {
  const inner = describe(type);
  const visitor: Visitor = {
    expecting: "an optional value",
    visitNull: () => undefined,
    visitSome: (deserializer) => deserializer.deserialize(inner),
  };
  return defineType(
    { kind: "optional", inner },
    {
      serialize(value, serializer) {
        if (value !== undefined) serializer.serializeSome(value, inner);
        else if (serializer.selfDescribing && mayBeNull(inner)) {
          throw unsupported("outside a struct, undefined would be read back as null");
        } else serializer.serializeNull();
      },
      deserialize: (deserializer) =>
        deserializer.selfDescribing && mayBeNull(inner)
          ? deserializer.deserialize(inner)
          : deserializer.deserializeOptional(visitor),
    },
  );
}
