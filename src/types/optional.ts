import type { Deserializer, Visitor } from "../core/deserializer.js";
import { type ReadContext, tokenOf, type WriteContext } from "../core/emitter.js";
import { unsupported } from "../core/faults.js";
import type { Phantom, Wire } from "../core/static-wire.js";
import {
  copyType,
  type Descriptor,
  defineType,
  type Infer,
  type Type,
  type TypeLike,
} from "../core/type.js";
import { acceptsNull, describe, valueChain } from "./describe.js";

/** The descriptor of `t.optional`. */
export interface OptionalType<T = unknown, Inner = unknown> extends Type<T | undefined> {
  readonly kind: "optional";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<Wire<Inner> | null>;
  /** Likewise, as a field that is present. */
  readonly "~present"?: Phantom<Wire<Inner>>;
  /** The type of the value when it is present. */
  readonly inner: Descriptor;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link OptionalType}. */
    optional: OptionalType;
  }
}

const presence: Visitor<boolean> = {
  expecting: "a value or null",
  visitNull: () => false,
  visitSome: () => true,
};

/** Consumes a null, or leaves a value to be read. Reading it outside the visitor spares the stack. */
export const readPresence = (deserializer: Deserializer): boolean =>
  deserializer.deserializeOptional(presence);

/** An expression that reads a value or null, for which it gives `none`. */
export function presenceReader(context: ReadContext, inner: Descriptor, none: string): string {
  const { snippets, ref, readInner, otherwise } = context;
  if (snippets.constant) {
    const ifUnsure = snippets.mayBeNull ? `${snippets.mayBeNull} ? ${otherwise} : ` : "";
    return `${snippets.constant(null, ref)} ? ${none} : ${ifUnsure}${readInner(inner)}`;
  }
  return context.readToken(
    tokenOf(context, "optional"),
    { token: "null", result: none },
    { token: "some", result: `(token = undefined, ${readInner(inner)})` },
  );
}

/** An expression that writes the present case. */
export const someWriter = ({ write }: WriteContext, inner: Descriptor, value: string): string =>
  `(encoder.writeSome?.(), ${write(inner, value)})`;

export const isOptional = (type: Descriptor): type is OptionalType => type.kind === "optional";

const mayBeNull = (type: Descriptor): boolean => valueChain(type).some(acceptsNull);

/** A copy of an optional type for a value that is known to be there. */
function presentType(type: Descriptor, inner: Descriptor): Descriptor {
  return copyType(
    type,
    {},
    {
      serialize: (value, serializer) => serializer.serialize(value, inner),
      deserialize: (deserializer) => deserializer.deserialize(inner),
      wireType: () => inner,
      valueType: () => inner,
      isTransparent: true,
      emitRead: ({ readInner }) => readInner(inner),
      emitWrite: ({ write }, value) => write(inner, value),
    },
  );
}

/** In a struct, a field that may be absent. Anywhere else `undefined` is written as null. */
export function optional<S extends TypeLike>(type: S): OptionalType<Infer<S>, S> {
  const inner = describe(type);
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
        (deserializer.selfDescribing && mayBeNull(inner)) || readPresence(deserializer)
          ? deserializer.deserialize(inner)
          : undefined,
      whenPresent: (outer) => presentType(outer, inner),
      emitRead(context) {
        const isOnlyInner = context.plans.environment.selfDescribing && mayBeNull(inner);
        return isOnlyInner ? context.readInner(inner) : presenceReader(context, inner, "undefined");
      },
      emitWrite: (context, value) =>
        `${value} === undefined ? ${context.otherwise} : ${someWriter(context, inner, value)}`,
      flatKeys: (walk) => walk.keysOf(inner),
    },
  );
}

/** For a field of a helper struct. No block is asked about the wrapper, which nobody declared. */
export function hiddenOptional(inner: Descriptor): OptionalType {
  return copyType(optional(inner), {}, { hidden: true });
}
