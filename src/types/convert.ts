import { refuseNearMisses } from "../core/near-miss.js";
import type { Phantom, Wire } from "../core/static-wire.js";
import { refuseAsync, refusePromise } from "../core/synchronous.js";
import { type Descriptor, defineType, type Infer, type Type, type TypeLike } from "../core/type.js";
import { describe } from "./describe.js";

/** The descriptor of `t.convert`. */
export interface ConvertType<T = unknown, Inner = unknown> extends Type<T> {
  readonly kind: "convert";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<Wire<Inner>>;
  /** The type on the wire. */
  readonly inner: Descriptor;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link ConvertType}. */
    convert: ConvertType;
  }
}

/** A value that travels as `wire`: `from` maps what was read, `to` maps what is to be written. */
export function convert<S extends TypeLike, T>(
  wire: S,
  // No value is a `[never]`. It makes the compiler take an array literal that `to` gives for a tuple.
  mapping: { from(wire: Infer<S>): T; to(value: T): NoInfer<Infer<S>> | [never] },
): ConvertType<T, S> {
  const inner = describe(wire);
  refuseNearMisses(mapping, ["from", "to"]);
  refuseAsync(mapping.from, "from");
  refuseAsync(mapping.to, "to");
  const from = (read: unknown): T => refusePromise(mapping.from(read as Infer<S>), "from");
  const to = (value: unknown): unknown => refusePromise(mapping.to(value as T), "to");
  return defineType(
    { kind: "convert", inner },
    {
      serialize: (value, serializer) => serializer.serialize(to(value), inner),
      deserialize: (deserializer) => from(deserializer.deserialize(inner)),
      wireType: () => inner,
      emitRead: ({ ref, readInner }) => readInner(inner, `${ref(from)}(scalar)`),
      emitWrite({ ref, write, variable, snippets, otherwise }, value) {
        if (snippets.isTentative) return otherwise;
        const converted = variable("converted");
        return `${converted} = ${ref(to)}(${value}), ${write(inner, converted)}`;
      },
    },
  );
}
