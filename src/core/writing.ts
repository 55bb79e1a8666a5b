import { toBase64 } from "./base64.js";
import { Compound, type Entry, type EntrySink, HeldEntries, writeSorted } from "./compound.js";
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

/** One write call: block dispatch, order checks and limits over a format's encoder. */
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
  inlining: Inlining | undefined;
  /** Set while `t.oneOf` tries an alternative. */
  trial: Trial | undefined;
  /** The error that left the output inside a value. A block that catches it cannot go on. */
  #failure: GettyError | undefined;
  #running: MatchedBlock | undefined;
  /** Each object being written where recursion is possible, followed by its type and its block. */
  ancestors: unknown[] | undefined;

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
    this.serialize(value, type, plan, plan.serializers.indexOf(this.#running!) + 1);
  }

  /** Writes a value that may lead back to itself, and refuses it if it does. */
  serializeGuarded(value: unknown, type: TypeLike): void {
    const entered = this.#enter(value, type);
    this.serialize(value, type);
    if (entered) this.#leave();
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
        if (plan.writer === undefined) {
          plan.writeHeat += Array.isArray(value) ? 1 + (value.length >> 2) : 1;
          if (plan.writeHeat > tuning.hot)
            plan.writer = this.plans.environment.compiler?.writer(plan) ?? null;
        }
        if (plan.writer) {
          plan.writer(this, encoder, value, depth);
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
    const outer = this.#running;
    const { depth, inlining } = this;
    const entered = this.#enter(value, plan, block);
    this.#running = block;
    block.serialize!(value, this, plan.declared);
    this.#running = outer;
    if (entered) this.#leave();
    if (this.#failure || this.pending) throw this.#misuse();
    // An inlined value that turned out not to be a map has opened its enclosing struct.
    if (this.depth !== depth && !inlining) throw invalidLength("a block did not call end()");
  }

  #enter(value: unknown, type: object, block?: object): boolean {
    if (typeof value !== "object") return false;
    this.ancestors ??= [];
    const ancestors = this.ancestors;
    for (let i = 0; i < ancestors.length; i += 3) {
      if (ancestors[i] === value && ancestors[i + 1] === type && ancestors[i + 2] === block)
        throw cycle();
    }
    ancestors.push(value, type, block);
    return true;
  }

  #leave(): void {
    const ancestors = this.ancestors!;
    ancestors.pop();
    ancestors.pop();
    ancestors.pop();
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

  /** `slack` lets a native value, which is most often a leaf, go one level past the limit. */
  descend(slack = 0): void {
    const { maxDepth } = this.settings;
    if (this.depth >= maxDepth + slack) throw limitExceeded("maxDepth", maxDepth);
    this.depth++;
    this.pending = false;
  }

  /** Opens a container whose entries go straight to the output. */
  begin(shape: Shape, length: number | undefined): Compound {
    const encoder = this.claim();
    if (length !== undefined && !(Number.isInteger(length) && length >= 0))
      throw mismatch("a length", length);
    this.descend();
    encoder.begin(shape, length);
    return new Compound(this, shape, length);
  }

  #beginEntries(shape: Shape, length: number | undefined): EntrySink {
    const { inlining } = this;
    const sorted = this.settings.sortKeys && (this.selfDescribing || shape === "map");
    if (!inlining && !sorted) return this.begin(shape, length);
    this.inlining = undefined;
    this.claim();
    this.descend();
    return new HeldEntries(
      this,
      length,
      inlining?.entries ?? ((entries) => writeSorted(this, shape, entries)),
    );
  }

  serializeNull(): void {
    this.claim().writeNull();
    this.pending = false;
  }

  serializeVoid(): void {
    const encoder = this.claim();
    if (encoder.writeVoid) encoder.writeVoid();
    else encoder.writeNull();
    this.pending = false;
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
    const encoder = this.claim();
    if (encoder.writeBytes) encoder.writeBytes(value);
    else encoder.writeString(toBase64(value));
    this.pending = false;
  }

  serializeEnum(name: string, number?: number, width?: Width): void {
    if (!this.selfDescribing) this.serializeInt(number as number, width);
    else if (this.encoder.writeEnum && typeof name === "string") this.claim().writeEnum!(name);
    else this.serializeString(name);
    this.pending = false;
  }

  serializeSome(value: unknown, type?: TypeLike): void {
    if (this.encoder.writeSome) this.claim().writeSome!();
    this.serialize(value, type);
  }

  serializeSeq(length?: number): Compound {
    return this.begin("seq", length);
  }

  serializeTuple(length: number): Compound {
    return this.begin("tuple", length);
  }

  serializeMap(length?: number): EntrySink {
    return this.#beginEntries("map", length);
  }

  serializeStruct(_name: string | undefined, length: number): EntrySink {
    return this.#beginEntries("struct", length);
  }

  /** `path` is where the payload stands in the user's data. */
  serializeVariant(
    name: string,
    value?: unknown,
    type?: TypeLike,
    number?: number,
    width?: Width,
    path?: string[],
  ): void {
    const isEmpty = value === undefined && !type;
    if (!this.selfDescribing) {
      this.serializeEnum(name, number, width);
      this.pending = true;
      const payload = this.begin("struct", 1);
      if (isEmpty) {
        payload.beginEntry(name);
        this.serializeVoid();
      } else payload.serializeField(name, value, type, path);
      payload.end();
    } else if (isEmpty && this.encoder.writeEnum && !this.inlining) this.serializeEnum(name);
    else {
      const variant = this.#beginEntries("variant", 1);
      variant.serializeField(name, isEmpty ? null : value, type, path);
      variant.end();
    }
  }

  serializeNative(value: unknown): void {
    const encoder = this.claim();
    this.descend(1);
    this.pending = true;
    const written = encoder.writeNative?.(value, this);
    this.depth--;
    if (!written)
      throw unsupported(
        `${this.plans.environment.name} has no native ${Object(value).constructor?.name}`,
      );
    this.pending = false;
  }
}
