import type { Deserializer, Mark, Visitor } from "../deserializer.js";
import { invalidType } from "../faults.js";
import {
  DEFAULT_WIDTH,
  type Decoder,
  type Hint,
  type Token,
  type Want,
  type Width,
} from "../format.js";
import { LENIENT } from "../leniency.js";
import type { Settings } from "../options.js";
import type { MatchedBlock, Plan, Plans } from "../plan.js";
import { refusePromise } from "../synchronous.js";
import type { Class, Infer, Type, TypeLike } from "../type.js";
import { Access, type EntrySource, type FieldKey } from "./access.js";
import { CURSOR } from "./cursor-key.js";
import type { Budget, HeldFaults } from "./held-faults.js";
import { readNameAs, readValueKey } from "./keys.js";
import { readPlain } from "./plain-reader.js";
import { ReadCursor, type SavedCursor } from "./read-cursor.js";
import { skipAhead, skipValue } from "./skip.js";
import { FOUND, visitScalar } from "./visit-scalar.js";

/** The count of a container that the type fixes, and that a format which is not self-describing leaves out. */
function fixedLength(want: Want, hint: Hint): number | undefined {
  if (want === "struct") return (hint as string[] | undefined)?.length;
  return want === "seq" ? (hint as number | undefined) : want === "union" ? 1 : undefined;
}

/** The keys of a struct in a format that stores none. */
function declaredKeys(names: readonly string[], decoder: Decoder): EntrySource {
  let index = 0;
  return {
    get position() {
      return decoder.position;
    },
    readKey: () => names[index++],
  };
}

/**
 * The reading of one top-level value: block dispatch, visitors and limits over a format's decoder.
 * Beyond `Deserializer` it offers the steps that built-in types and generated code need.
 */
export class Reading implements Deserializer {
  readonly context: unknown;
  readonly humanReadable: boolean;
  readonly selfDescribing: boolean;
  readonly #input: Decoder;
  #madeCursor: ReadCursor | undefined = undefined;
  /** Whether generated code may run. It does not know `nullAsMissing`. */
  readonly compiles: boolean;
  #standInDepth = 0;
  #runningBlock: MatchedBlock | undefined = undefined;
  #wrapping: readonly MatchedBlock[] | undefined = undefined;

  constructor(
    readonly plans: Plans,
    readonly settings: Settings,
    decoder: Decoder,
    budget?: Budget,
  ) {
    this.compiles = settings.compile && !settings.nullAsMissing;
    this.context = settings.context;
    this.humanReadable = plans.environment.humanReadable;
    this.selfDescribing = plans.environment.selfDescribing;
    this.#input = decoder;
    if (budget) this.#cursor.budget = budget;
  }

  /** Made when it is first needed. Generated code that meets nothing odd needs none. */
  get #cursor(): ReadCursor {
    this.#madeCursor ??= new ReadCursor(this, this.#input);
    return this.#madeCursor;
  }

  get [CURSOR](): ReadCursor {
    return this.#cursor;
  }

  /** `rank` is that of the first block to consider. One method does it all, to spare the stack. */
  deserialize<S extends TypeLike>(type: S, plan: Plan = this.plans.of(type), rank = 0): Infer<S> {
    const cursor = this.#cursor;
    const { decoder, depth, start } = cursor;
    try {
      if (rank < plan.deserializers.length && plan.isCurrent)
        return this.#runBlock(plan, rank) as Infer<S>;
      const mayCompile = this.compiles && !cursor.budget && cursor.isDue && cursor.isAtInput;
      const compiled = mayCompile && plan.readerIfHot();
      if (!compiled) return plan.defaultBlock.deserialize(this) as Infer<S>;
      const value = compiled(this, decoder, depth);
      cursor.depth = depth;
      cursor.isDue = false;
      return value as Infer<S>;
    } catch (error) {
      throw cursor.fail(error, start);
    }
  }

  deserializeDefault<S extends TypeLike>(type: S): Infer<S> {
    const plan = this.plans.of(type);
    return this.deserialize(type, plan, plan.deserializers.indexOf(this.#runningBlock!) + 1);
  }

  #runBlock(plan: Plan, rank: number): unknown {
    const cursor = this.#cursor;
    const outer = this.#runningBlock;
    if (cursor.attempts && !rank) this.#weighBlockInput(plan);
    this.#runningBlock = plan.deserializers[rank]!;
    try {
      const value = this.#runningBlock.wrapsItsType
        ? this.#runWrapping(this.#runningBlock, plan)
        : this.#runningBlock.deserialize!(this, plan.declared);
      refusePromise(value, "a block's deserialize");
      if (cursor.failure || cursor.isDue) throw cursor.misuse();
      return value;
    } finally {
      this.#runningBlock = outer;
    }
  }

  /** Such a block is passed over inside its own wire type, and applies again inside the type it wraps. */
  #runWrapping(block: MatchedBlock, { declared }: Plan): unknown {
    const outer = this.#wrapping;
    const others = outer?.filter((other) => other !== block) ?? [];
    const isPassedOver = outer?.includes(block);
    this.#wrapping = isPassedOver ? others : [...others, block];
    try {
      return isPassedOver ? this.deserializeDefault(declared) : block.deserialize!(this, declared);
    } finally {
      this.#wrapping = outer;
    }
  }

  /** A block is lenient if it takes a token that the type is never written as. */
  #weighBlockInput({ writtenOpening }: Plan): void {
    const cursor = this.#cursor;
    const token =
      writtenOpening && cursor.isDue && cursor.isAtInput && cursor.peek(writtenOpening.want);
    if (token && !writtenOpening.tokens.includes(token)) this.noteLenient(LENIENT.kind);
  }

  #visit<T>(visitor: Visitor<T>, want: Want, hint?: Hint): T {
    const cursor = this.#cursor;
    const { start } = cursor;
    let found: Token | Access | undefined;
    try {
      if (want === "ignored") this.skipValue();
      found = want === "ignored" ? "null" : this.open(want, hint);
      if (typeof found === "string") return visitScalar(visitor, want, found, cursor, start);
      const method =
        found.container === "seq"
          ? visitor.visitSeq
          : (want === "union" && visitor.visitUnion) || visitor.visitMap;
      if (!method) throw invalidType(visitor.expecting, FOUND[found.container]);
      const result = refusePromise(method.call(visitor, found), "a visitor");
      found.close();
      return result;
    } catch (error) {
      const faults = typeof found === "object" && found.faults;
      throw cursor.fail(faults ? faults.endingIn(error) : error, start);
    }
  }

  deserializeAny<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "any");
  }

  deserializeBool<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "bool");
  }

  deserializeInt<T>(visitor: Visitor<T>, width: Width = DEFAULT_WIDTH): T {
    return this.#visit(visitor, "int", width);
  }

  deserializeFloat<T>(visitor: Visitor<T>, bits = 64): T {
    return this.#visit(visitor, "float", bits);
  }

  deserializeString<T>(visitor: Visitor<T>, hint?: Hint): T {
    return this.#visit(visitor, "string", hint);
  }

  deserializeBytes<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "bytes");
  }

  deserializeEnum<T>(visitor: Visitor<T>, width: Width = DEFAULT_WIDTH): T {
    return this.#visit(visitor, "enum", width);
  }

  deserializeOptional<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "optional");
  }

  deserializeSeq<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "seq");
  }

  deserializeTuple<T>(visitor: Visitor<T>, length: number): T {
    return this.#visit(visitor, "seq", length);
  }

  deserializeMap<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "map");
  }

  deserializeStruct<T>(visitor: Visitor<T>, fields?: readonly string[]): T {
    return this.#visit(visitor, "struct", fields);
  }

  deserializeUnion<T>(visitor: Visitor<T>, variants?: readonly string[]): T {
    return this.#visit(visitor, "union", variants);
  }

  deserializeVoid<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "void");
  }

  deserializeIgnored<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "ignored");
  }

  resolve(type: TypeLike): Plan {
    return this.plans.of(type);
  }

  mark(): Mark {
    return this.#cursor.save() as Mark;
  }

  rewind(mark: Mark): void {
    this.#cursor.restore(mark as SavedCursor);
  }

  // The steps of built-in types.

  /** The format's decoder, to look at. It has the value that is due only if `isAtInput`. */
  get input(): Decoder {
    return this.#cursor.input;
  }

  /** False while the value that is due is the text of a key, or a view. */
  get isAtInput(): boolean {
    return this.#cursor.isAtInput;
  }

  /**
   * Whether the input is data in memory that holds an instance of this built-in class here. If so,
   * it must be read next: an `Error` as a struct, and any other as a sequence.
   */
  unpack(Class: Class): boolean {
    const cursor = this.#cursor;
    return Boolean(
      cursor.decoder.unpack &&
        cursor.isAtInput &&
        !cursor.heldToken &&
        cursor.decoder.unpack(Class),
    );
  }

  /** How many containers enclose the value that is due. */
  get depth(): number {
    return this.#cursor.depth;
  }

  /** How many more levels of containers `maxDepth` allows. */
  get levelsLeft(): number {
    return this.settings.maxDepth - this.#cursor.depth;
  }

  /** Whether the value is being tried as an alternative of `t.oneOf`, or is inside one that is. */
  get isAttempting(): boolean {
    return Boolean(this.#cursor.attempts);
  }

  /** If the value that is due is a view of a shared map: the keys that it shows. */
  get viewKeys(): FieldKey[] | undefined {
    const { isAtView, view } = this.#cursor;
    return isAtView ? view!.state.unclaimed.map(({ key }) => key) : undefined;
  }

  /** The property that the struct which was just read from a view need not find in it. */
  get impliedKey(): string | undefined {
    const { view, depth } = this.#cursor;
    return view?.depth === depth ? view.part.impliedKey : undefined;
  }

  /** Consumes a scalar and gives its token, or opens a container, which the caller closes. */
  open(want: Want, hint?: Hint): Token | Access {
    const cursor = this.#cursor;
    const { decoder } = cursor;
    if (cursor.isAtView) return cursor.view!.open(cursor, want, hint);
    const length = this.selfDescribing ? undefined : fixedLength(want, hint);
    if (length !== undefined) {
      cursor.claim();
      cursor.descend(decoder.position);
      const source = want === "struct" ? declaredKeys(hint as string[], decoder) : decoder;
      return new Access(cursor, source, want === "seq" ? want : "map", length);
    }
    const token = cursor.token(want, hint);
    return token === "seq" || token === "map"
      ? new Access(cursor, decoder, token, decoder.value as number | undefined)
      : token;
  }

  /** The value of the scalar that `open` has just consumed from `start`. */
  scalar(token: Token, start: number): unknown {
    const cursor = this.#cursor;
    if (token === "native") return cursor.native(start);
    return token === "null" ? null : cursor.decoder.value;
  }

  /** Reads a type from another decoder, which stands in for a field that the input lacks. */
  readInstead(type: TypeLike, decoder: Decoder): unknown {
    const { attempts, budget } = this.#cursor;
    const reading = new Reading(this.plans, this.settings, decoder, attempts ? undefined : budget);
    // Generated code does not keep the cursor's depth, so only the stand-ins around this one count.
    reading.#standInDepth = this.#standInDepth + 1;
    return reading.readAt(this.plans.of(type), this.#standInDepth);
  }

  /** Whether reading goes on after a fault. */
  get isCollecting(): boolean {
    return Boolean(this.#cursor.budget) && !this.isAttempting;
  }

  /** What holds the faults of one value, if reading is to go on after them. */
  collect(): HeldFaults | undefined {
    return this.#cursor.collect();
  }

  /** Checks one value and builds nothing. */
  skipValue(): void {
    if (!this.#cursor.isAtView) skipValue(this.#cursor);
    else {
      // A view's entries have been checked already, so claiming them is enough.
      this.open("ignored");
      this.#cursor.depth--;
    }
  }

  /** If the view that is due only wraps a value, makes that value the one that is due. */
  unwrapView(): void {
    const cursor = this.#cursor;
    if (cursor.isAtView && cursor.view!.isWrapped) cursor.view!.unwrap(cursor);
  }

  /** Reads whatever is at the input as plain data. `any` is the type of what is inside. */
  readPlain(any: Type): unknown {
    return readPlain(this.#cursor, any);
  }

  /** Says that values will be skipped and then read, so that it pays to remember where they end. */
  expectRewinds(): void {
    this.#cursor.containerEnds ??= new Map();
  }

  /** Runs `look`, and puts the cursor back. */
  lookAhead<T>(look: () => T): T {
    const saved = this.#cursor.save();
    const result = look();
    this.#cursor.restore(saved);
    return result;
  }

  /** Says that the value was not in the form that its type writes. `cost` is one of `LENIENT`. */
  noteLenient(cost: number = LENIENT.kind): void {
    const { attempts } = this.#cursor;
    if (attempts) attempts.leniency += cost;
  }

  // Generated code and streams move the decoder themselves, and say how deep it then is.

  /** Reads the top-level value, which `depth` containers enclose. */
  readFirst(plan: Plan, depth: number): unknown {
    const compiled = this.compiles && plan.readyReader;
    return compiled ? compiled(this, this.#input, depth) : this.readAt(plan, depth);
  }

  /** Reads the decoder's next value, through its blocks. `token` is its first, if that has been read from `start`. */
  readAt(plan: Plan, depth: number, token?: Token, start?: number): unknown {
    this.#resumeAt(depth, token, start);
    return this.deserialize(plan.declared, plan);
  }

  /** Reads the decoder's next value on the visitor route, with no block. */
  visitAt(plan: Plan, depth: number, token?: Token, start?: number): unknown {
    this.#resumeAt(depth, token, start);
    return plan.defaultBlock.deserialize(this);
  }

  /** Passes over the decoder's next value. `willReturn` says that it is going to be read later. */
  skipAt(depth: number, willReturn = false): void {
    this.#resumeAt(depth);
    if (willReturn) skipAhead(this.#cursor);
    else skipValue(this.#cursor);
  }

  /** Lets a function of the visitor route look at the decoder's next value. */
  lookAt(depth: number, dispatch: { byKeys(reading: Reading): number }): number {
    this.#resumeAt(depth);
    return dispatch.byKeys(this);
  }

  /** Reads the key of an entry where keys are values. */
  keyAt(depth: number): FieldKey {
    this.#resumeAt(depth);
    return readValueKey(this.#cursor);
  }

  /** Reads the text of a key, which started at `start`, as a type. */
  keyAs(type: TypeLike, name: string, start: number): unknown {
    return readNameAs(this.#cursor, type, name, start);
  }

  #resumeAt(depth: number, token?: Token, start = 0): void {
    const cursor = this.#cursor;
    cursor.depth = depth;
    cursor.isDue = true;
    cursor.heldToken = token;
    cursor.heldStart = start;
  }
}
