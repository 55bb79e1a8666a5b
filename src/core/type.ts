import type { Attributes } from "./attributes.js";
import type { Block } from "./block.js";
import type { Emitter } from "./emitter.js";
import { unsupported } from "./faults.js";
import type { Reading } from "./reading.js";
import type { Writing } from "./writing.js";

/** The key of the static property through which a class names its own type. */
export const TYPE: unique symbol = Symbol.for("getty-ts.type");

/** The key under which a descriptor keeps its default block. */
export const DEFAULT: unique symbol = Symbol();

/** Any class, also an abstract one or one with a private constructor. */
// biome-ignore lint/complexity/noBannedTypes: no construct signature admits a private constructor
export interface Class<T = unknown> extends Function {
  /** The prototype of its instances. */
  readonly prototype: T;
}

/** A runtime description of values of the static type `T`. */
export interface Type<T = unknown> {
  /** Which sort of type this is; it narrows a {@link Descriptor}. */
  readonly kind: string;
  /** The class that the values are instances of, if there is one. */
  readonly class?: Class;
  /** Carries `T` for inference. It does not exist at run time. */
  readonly "~value": T;
  /** @internal */
  readonly [DEFAULT]: DefaultBlock;
}

/** Every descriptor by its kind. Each type's file adds its own entry. */
// biome-ignore lint/suspicious/noEmptyInterface: filled by declaration merging
export interface Kinds {}

/** Any type, as a union that narrows on `kind`. */
export type Descriptor = Kinds[keyof Kinds];

/** A type, or a class that stands for one. */
export type TypeLike = Type | Class;

/** The static type of the values that a type or a class describes. */
export type Infer<S> = S extends { readonly "~value": infer T }
  ? T
  : S extends { readonly [TYPE]: { readonly "~value": infer T } }
    ? T
    : S extends { readonly prototype: infer T }
      ? T
      : never;

/** How a type is written and read when no block overrides it. */
export interface DefaultBlock extends Emitter {
  serialize(value: unknown, serializer: Writing): void;
  deserialize(deserializer: Reading): unknown;
  /** The same type with other attributes, for the kinds that have them. */
  withAttributes?(attributes: Attributes): Type;
  /** Whether a missing field of this type reads as null under `omitNulls`. */
  acceptsNull?(): boolean | undefined;
  /** What stands for `type` under a key of a struct, for the kind whose absence is the lack of the key. */
  whenPresent?(type: Descriptor): Descriptor;
  /** The type's own block. */
  readonly own?: Omit<Block, "is"> | undefined;
  /** The type that this one is a copy of. A block that matches the origin matches the copy. */
  readonly origin?: Type | undefined;
  /** Set on helper types that users never see, so that no block is asked about them. */
  readonly hidden?: boolean;
}

/** Makes an immutable descriptor from its visible properties and its default block. */
export function defineType<S extends Type>(
  properties: Omit<S, "~value" | typeof DEFAULT>,
  block: DefaultBlock,
): S {
  return Object.freeze({ ...properties, [DEFAULT]: block }) as S;
}

/**
 * Makes a descriptor that can only be written, until `withReading` completes it. Untyped writing
 * refers to every built-in type, and this keeps the rest of them out of a program's bundle.
 */
export function defineForWriting<S extends Type>(
  properties: Omit<S, "~value" | typeof DEFAULT>,
  serialize: DefaultBlock["serialize"],
): S {
  return defineType<S>(properties, {
    serialize,
    deserialize() {
      throw unsupported("this type is for writing only");
    },
  });
}

/** Completes a descriptor in place, so that a block sees one and the same type in typed and untyped values. */
export function withReading<S extends Type>(
  type: S,
  rest: Pick<DefaultBlock, "deserialize"> & Partial<DefaultBlock>,
): S {
  Object.assign(type[DEFAULT], rest);
  return type;
}

/** A copy of `type` that blocks still take for `type`, with some parts replaced. */
export function copyType<S extends Type>(
  type: S,
  properties: object,
  block?: Partial<DefaultBlock>,
): S {
  return defineType<S>(
    { ...type, ...properties },
    { ...type[DEFAULT], own: undefined, origin: type, ...block },
  );
}
