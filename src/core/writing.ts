import { toBase64 } from "./base64.js";
import { Compound, type Entry } from "./compound.js";
import { GettyError, toGettyError } from "./error.js";
import { invalidLength, limitExceeded, mismatch, unsupported } from "./faults.js";
import { DEFAULT_WIDTH, type Encoder, type Shape, type Width } from "./format.js";
import type { Settings } from "./options.js";
import { type MatchedBlock, type Plan, type Plans, tuning } from "./plan.js";
import type { Serializer } from "./serializer.js";
import type { TypeLike } from "./type.js";

/** Merges the next value into an enclosing struct, as `flatten` and internal tags need. */
export interface Inlining {
  /** Takes the value's entries if it is a map or a struct. */
  entries(entries: Entry[]): void;
  /** Comes just before the value is written if it is anything else. */
  otherwise(): void;
}

/** Keeps count of what a trial would lose. */
export interface Trial {
  dropped: number;
  /** Counts the properties of `object` other than these as lost. */
  countDropped(object: object, written: readonly { readonly key: string }[]): void;
  /** Says that a union writes this property of `object`. */
  noteTag(object: object, tag: string): void;
}

export function cycle(): GettyError {
  return new GettyError("Cycle", "the value contains itself");
}

/** Numbers come before text, each in their natural order. */
function byKey([a]: Entry, [b]: Entry): number {
  const order = Number(typeof a === "string") - Number(typeof b === "string");
  return order || ((a as string) < (b as string) ? -1 : Number((a as string) > (b as string)));
}

/** A value that is being written where recursion is possible. */
interface Ancestor {
  readonly value: unknown;
  readonly type: object;
  readonly block: MatchedBlock | undefined;
  readonly parent: Ancestor | undefined;
}

/**
 * One write call: block dispatch, order checks and limits over a format's encoder. It knows what
 * JSON has; `ExtendedWriting` knows the rest.
 */
export class Writing implements Serializer {
  readonly context: unknown;
  readonly humanReadable: boolean;
  readonly selfDescribing: boolean;
  /** The format's encoder. `encoder` differs while a key or a trial is written. */
  readonly home: Encoder;
  /** Whether an option changes which fields are written, or their order. */
  readonly reshapes: boolean;
  depth = 0;
  /** Whether a value is due. */
  pending = true;
  inlining: Inlining | undefined = undefined;
  /** Set while `t.oneOf` tries an alternative. */
  trial: Trial | undefined = undefined;
  /** The error that left the output inside a value. A block that catches it cannot go on. */
  #failure: GettyError | undefined;
  /** The innermost; while a block runs, its own. */
  ancestor: Ancestor | undefined = undefined;

  constructor(
    readonly plans: Plans,
    readonly settings: Settings,
    public encoder: Encoder,
  ) {
    this.context = settings.context;
    this.humanReadable = plans.environment.humanReadable;
    this.selfDescribing = plans.environment.selfDescribing ?? true;
    this.home = encoder;
    this.reshapes = settings.omitNulls || settings.omitDefaults || settings.sortKeys;
  }

  serializeDefault(value: unknown, type: TypeLike): void {
    const plan = this.plans.of(type);
    this.serialize(
      value,
      type,
      plan,
      plan.serializers.indexOf(this.ancestor?.block as MatchedBlock) + 1,
    );
  }

  /** Writes a value that may lead back to itself, and refuses it if it does. */
  serializeGuarded(value: unknown, type: TypeLike): void {
    const outer = this.#enter(value, type);
    this.serialize(value, type);
    this.ancestor = outer;
  }

  /** Where generated code hands over a value. */
  takeOver(value: unknown, plan: Plan, depth: number, defaultOnly?: boolean): void {
    this.depth = depth;
    this.pending = true;
    if (defaultOnly) plan.standard.serialize(value, this);
    else this.serialize(value, plan.declared, plan);
  }

  /** `rank` is that of the first block to consider. One method does it all, to spare the stack. */
  serialize(
    value: unknown,
    type: TypeLike = this.plans.environment.untyped,
    plan: Plan = this.plans.of(type),
    rank = 0,
  ): void {
    const { encoder, depth } = this;
    try {
      if (rank < plan.serializers.length) {
        this.#runBlock(plan.serializers[rank]!, value, plan);
        return;
      }
      if (this.settings.compile && encoder === this.home && this.pending && !this.inlining) {
        if (plan.compiledWrite === undefined) {
          plan.writeHeat += Array.isArray(value) ? 1 + (value.length >> 2) : 1;
          if (plan.writeHeat > tuning.hot)
            plan.compiledWrite = this.plans.environment.compiler?.compiledWrite(plan) ?? null;
        }
        if (plan.compiledWrite) {
          plan.compiledWrite(this, encoder, value, depth);
          this.depth = depth;
          this.pending = false;
          return;
        }
      }
      plan.standard.serialize(value, this);
    } catch (error) {
      throw this.fail(error);
    }
  }

  #runBlock(block: MatchedBlock, value: unknown, plan: Plan): void {
    const { depth, inlining } = this;
    const outer = this.#enter(value, plan, block);
    block.serialize!(value, this, plan.declared);
    this.ancestor = outer;
    if (this.#failure || this.pending) throw this.#misuse();
    // An inlined value that turned out not to be a map has opened its enclosing struct.
    if (this.depth !== depth && !inlining) throw invalidLength("a block did not call end()");
  }

  /** Gives the ancestor to go back to. */
  #enter(value: unknown, type: object, block?: MatchedBlock): Ancestor | undefined {
    const parent = this.ancestor;
    for (let other = parent; other && typeof value === "object"; other = other.parent) {
      if (other.value === value && other.type === type && other.block === block) throw cycle();
    }
    this.ancestor = { value, type, block, parent };
    return parent;
  }

  #misuse(): GettyError {
    return this.#failure ?? invalidLength("a block must write exactly one value");
  }

  fail(error: unknown): GettyError {
    this.#failure = toGettyError(error);
    return this.#failure;
  }

  /** Claims the place of the value that is due, and gives the encoder to write it with. */
  claim(): Encoder {
    const { inlining } = this;
    if (!this.pending) throw this.#misuse();
    if (inlining) {
      this.inlining = undefined;
      inlining.otherwise();
    }
    return this.encoder;
  }

  descend(): void {
    const { maxDepth } = this.settings;
    if (++this.depth > maxDepth) throw limitExceeded("maxDepth", maxDepth);
    this.pending = false;
  }

  /** Opens a container. With `take` nothing is written: its entries go there at the end. */
  begin(shape: Shape, length: number | undefined, take?: (entries: Entry[]) => void): Compound {
    const encoder = this.claim();
    this.descend();
    if (!take) encoder.begin(shape, length);
    return this.compound(shape, length, take);
  }

  protected compound(
    shape: Shape,
    length: number | undefined,
    take: ((entries: Entry[]) => void) | undefined,
  ): Compound {
    return new Compound(this, shape, length, take);
  }

  #beginEntries(shape: Shape, length: number | undefined): Compound {
    let take = this.inlining?.entries;
    this.inlining = undefined;
    if (this.settings.sortKeys) take ??= (entries) => this.#writeSorted(shape, entries);
    return this.begin(shape, length, take);
  }

  #writeSorted(shape: Shape, entries: Entry[]): void {
    this.pending = true;
    const sink = this.begin(shape, entries.length);
    for (const entry of entries.sort(byKey)) sink.serializeEntry(...entry);
    sink.end();
  }

  serializeNull(): void {
    this.claim().writeNull();
    this.pending = false;
  }

  serializeVoid(): void {
    this.serializeNull();
  }

  serializeBool(value: boolean): void {
    if (typeof value !== "boolean") throw mismatch("a boolean", value);
    this.claim().writeBool(value);
    this.pending = false;
  }

  serializeInt(value: number | bigint, width: Width = DEFAULT_WIDTH): void {
    if (typeof value !== "bigint" && !Number.isSafeInteger(value))
      throw mismatch("a safe integer or a bigint", value);
    // Integers have no negative zero.
    this.claim().writeInt(value === 0 ? 0 : value, width);
    this.pending = false;
  }

  serializeFloat(value: number, bits: 16 | 32 | 64 = 64): void {
    if (typeof value !== "number") throw mismatch("a number", value);
    this.claim().writeFloat(value, bits);
    this.pending = false;
  }

  serializeString(value: string): void {
    if (typeof value !== "string") throw mismatch("a string", value);
    this.claim().writeString(value);
    this.pending = false;
  }

  serializeBytes(value: Uint8Array): void {
    if (!(value instanceof Uint8Array)) throw mismatch("bytes", value);
    this.serializeString(toBase64(value));
  }

  serializeEnum(name: string, _number?: number, _width?: Width): void {
    this.serializeString(name);
  }

  serializeSome(value: unknown, type?: TypeLike): void {
    this.serialize(value, type);
  }

  serializeSeq(length?: number): Compound {
    return this.begin("seq", length);
  }

  serializeTuple(length: number): Compound {
    return this.begin("tuple", length);
  }

  serializeMap(length?: number): Compound {
    return this.#beginEntries("map", length);
  }

  serializeStruct(_name: string | undefined, length: number): Compound {
    return this.#beginEntries("struct", length);
  }

  /** `path` is where the payload stands in the user's data. */
  serializeVariant(
    name: string,
    value?: unknown,
    type?: TypeLike,
    _number?: number,
    _width?: Width,
    path?: string[],
  ): void {
    const variant = this.#beginEntries("variant", 1);
    variant.serializeField(name, type ? value : (value ?? null), type, path);
    variant.end();
  }

  serializeNative(value: unknown): void {
    const { name } = this.plans.environment;
    throw unsupported(`${name} has no native ${Object(value).constructor?.name}`);
  }
}
