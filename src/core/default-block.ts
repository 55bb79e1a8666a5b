import type { Constraints } from "./annotations.js";
import type { Attributes } from "./attributes.js";
import type { Block } from "./block.js";
import type { Emitter, ReadContext, WriteContext } from "./emitter.js";
import type { Reading } from "./engine/reading.js";
import type { Writing } from "./engine/writing.js";
import type { Hint, Token, Want } from "./format.js";
import type { Environment, Plans } from "./plan.js";
import type { Class, Descriptor, Type } from "./type.js";

/** How the values of a type start in the input. */
export interface Opening {
  /** What the type asks the decoder for. */
  readonly want: Want;
  /** The tokens that the type's own output can give. */
  readonly tokens: readonly Token[];
  /** Other tokens that it reads. */
  readonly lenientTokens?: readonly Token[];
  /** Whether every value with one of `tokens` is an exact match. */
  readonly takesAll?: boolean;
  /** What the visitor expects, if `tokens` are all that it takes. It spares a wrong token the visit. */
  readonly expecting?: string | undefined;
  /** With `expecting`: the hint that goes with `want`. */
  readonly hint?: Hint;
}

/** The keys that a flattened value can have. */
export interface FlatKeys {
  readonly names: ReadonlySet<string>;
  /** The names of skipped fields, which are ignored in the input unless another value takes them. */
  readonly skipped?: readonly string[];
  /** Which other keys it takes: none, some that a block knows of, or all that are left. */
  readonly others: "none" | "some" | "all";
  /** How many records in it are sure to collect the keys that are left. */
  readonly records: number;
}

/** A search through types for the keys that they flatten to. */
export interface FlatWalk {
  /** Undefined while a type is being declared, when blocks and lazy types are not known yet. */
  readonly plans: Plans | undefined;
  /** Undefined if the type is not written as a map. */
  keysOf(type: Descriptor): FlatKeys | undefined;
}

/** A union whose tag lies among the fields of its variants, for a struct that flattens it. */
export interface VariantStructs {
  /** By number: the variant's value as a struct that has the tag as a field, if it can be one. */
  readonly structs: readonly (Descriptor | undefined)[];
  /** Looks ahead for the tag, and gives the variant's number. */
  find(reading: Reading): number | undefined;
  /** Statements that do the same, and set `variant`. */
  emitFind(context: ReadContext): string;
  /** Statements that run the case for the variant in a variable, and otherwise hand over. */
  emitSwitch(
    context: WriteContext,
    variable: string,
    caseFor: (number: number) => string | undefined,
  ): string;
}

/** What other types and the engine ask of a type. Each answer is optional, and holds without blocks. */
interface TypeFacts {
  /** Lets `t.oneOf` pass over the type without the cost of an error. */
  readonly opening?: Opening;
  /** Whether the type can write the value: yes, no, or undefined if only a trial can tell. */
  takesAtSight?(value: unknown, plans: Plans): boolean | undefined;
  /** For a wrapper: the type that decides what is on the wire. */
  wireType?(environment: Environment | undefined): Descriptor | undefined;
  /** For a wrapper that leaves the value in memory as it is: the type inside. */
  valueType?(): Descriptor | undefined;
  /** Whether the type inside may not exist yet while other types are being declared. */
  readonly isDeferred?: boolean;
  /** For a wrapper: whether it adds nothing to the type inside, not even a check. */
  readonly isTransparent?: boolean;
  /** Whether the values are instances of a user's class. */
  readonly isUserClass?: boolean;
  /** Whether those instances are made without a constructor. */
  readonly isBare?: boolean;
  /** For `t.class`: the same fields as a subclass. What `create` makes goes through `check`. */
  forSubclass?(Sub: Class, check: (value: unknown) => unknown): Type | undefined;
  /** For a type that can be flattened. A wrapper with a `wireType` need not say. */
  flatKeys?(walk: FlatWalk): FlatKeys | undefined;
  /** For a union with an internal tag. */
  variantStructs?(plans: Plans): VariantStructs | undefined;
  /** The test of `takesAtSight` on `value` as an expression, for a type that gains from that. */
  emitSight?(context: WriteContext): string | undefined;
  /** Whether a record of this type leaves out a property that is undefined. */
  readonly leavesOutUndefined?: boolean;
  /** For a type that can be the key of a record: the value that a property's name stands for. */
  fromProperty?(name: string): unknown;
  /** For such a type: whether it lists its values, so that a record may have each as undefined. */
  readonly hasOptionalKeys?: boolean;
  /** For a type whose only value is written as a string: that string. */
  readonly onlyText?: string | undefined;
  /** For a string or bytes: whether its constraints refuse the empty one. */
  readonly refusesEmptyText?: boolean;
  /** Set on a field that is on the wire but is no property of the value, such as a tag. */
  readonly isOnWireOnly?: boolean;
  /** Whether a missing field of this type reads as null under `omitNulls`. */
  acceptsNull?(): boolean | undefined;
  /** The value of a field of this type that the input lacks, for a tag that may be left out. */
  readonly whenMissing?: string | undefined;
  /** What stands for `type` under a key of a struct, for the kind whose absence is the lack of the key. */
  whenPresent?(type: Descriptor): Descriptor;
  /** The same type with other attributes, for the kinds that have them. */
  withAttributes?(attributes: Attributes): Type;
}

/** How the constraints of a type hold where blocks match it. Its default block then leaves them out. */
interface Guard {
  /** Runs before all other blocks, and checks what they read and write. */
  readonly block: Omit<Block, "is">;
  readonly unchecked: DefaultBlock;
  /** Throws if a value breaks a constraint. */
  check(value: unknown, reading: Reading): unknown;
}

/** How a type is written and read when no block overrides it, and all else that is private to it. */
export interface DefaultBlock extends Emitter, TypeFacts {
  serialize(value: unknown, writing: Writing): void;
  deserialize(reading: Reading): unknown;
  /** The type's own block. */
  readonly own?: Omit<Block, "is"> | undefined;
  /** The type that this one is a copy of. A block that matches the origin matches the copy. */
  readonly origin?: Type | undefined;
  /** Set on a type with constraints, which no shortcut for its kind may then pass by. */
  readonly guard?: Guard;
  /** What each `t.constrain` around the type was given, the innermost first. */
  readonly layers?: readonly Constraints[];
  /** Set on helper types that users never see, so that no block is asked about them. */
  readonly hidden?: boolean;
}
