import { Access } from "./access.js";
import { fromBase64 } from "./bytes.js";
import type { Deserializer, Mark, Visitor } from "./deserializer.js";
import { type GettyError, startingAt } from "./error.js";
import { invalidLength, invalidType, limitExceeded, overflow, tooMany } from "./faults.js";
import {
  DEFAULT_WIDTH,
  type Decoder,
  type Hint,
  type Token,
  type Want,
  type Width,
} from "./format.js";
import type { Settings } from "./options.js";
import { type MatchedBlock, type Plan, type Plans, tuning } from "./plan.js";
import { type SkipMemo, skipValue } from "./skip.js";
import type { Infer, TypeLike } from "./type.js";

const FOUND: Partial<Record<Token, string>> = {
  null: "null",
  some: "another value",
  bool: "a boolean",
  int: "an integer",
  seq: "an array",
  map: "an object",
};

type SavedPlace = [decoder: Decoder, mark: unknown, depth: number, pending: boolean];

/**
 * One read call: block dispatch, visitors and limits over a format's decoder. It knows what JSON
 * has; `ExtendedReading` knows the rest.
 */
export class Reading implements Deserializer {
  readonly context: unknown;
  readonly humanReadable: boolean;
  readonly selfDescribing: boolean;
  /** The format's decoder. `decoder` differs while a key or a flattened value is read. */
  readonly home: Decoder;
  depth = 0;
  /** Whether the value at the cursor is still to be read. */
  pending = true;
  /** Set by those who skip and come back. */
  skipMemo: SkipMemo | undefined = undefined;
  /** The error that left the cursor inside a value, until a rewind. */
  #failure: GettyError | undefined;
  #running: MatchedBlock | undefined;

  constructor(
    readonly plans: Plans,
    readonly settings: Settings,
    public decoder: Decoder,
  ) {
    this.context = settings.context;
    this.humanReadable = plans.environment.humanReadable;
    this.selfDescribing = plans.environment.selfDescribing ?? true;
    this.home = decoder;
  }

  deserializeDefault<S extends TypeLike>(type: S): Infer<S> {
    const plan = this.plans.of(type);
    return this.deserialize(type, plan, plan.deserializers.indexOf(this.#running!) + 1);
  }

  /** Where generated code hands over the value at the cursor. */
  takeOver(plan: Plan, depth: number, defaultOnly?: boolean): unknown {
    this.depth = depth;
    this.pending = true;
    return defaultOnly ? plan.standard.deserialize(this) : this.deserialize(plan.declared, plan);
  }

  /** `rank` is that of the first block to consider. One method does it all, to spare the stack. */
  deserialize<S extends TypeLike>(type: S, plan: Plan = this.plans.of(type), rank = 0): Infer<S> {
    const { decoder, depth } = this;
    const start = decoder.position;
    try {
      if (rank < plan.deserializers.length)
        return this.#runBlock(plan.deserializers[rank]!, plan) as Infer<S>;
      if (this.settings.compile && decoder === this.home && this.pending) {
        if (plan.compiledRead === undefined && ++plan.readHeat > tuning.hot) {
          plan.compiledRead = this.plans.environment.compiler?.compiledRead(plan) ?? null;
        }
        if (plan.compiledRead) {
          const value = plan.compiledRead(this, decoder, depth);
          this.depth = depth;
          this.pending = false;
          return value as Infer<S>;
        }
      }
      return plan.standard.deserialize(this) as Infer<S>;
    } catch (error) {
      throw this.#fail(error, start);
    }
  }

  #runBlock(block: MatchedBlock, plan: Plan): unknown {
    const outer = this.#running;
    this.#running = block;
    try {
      const value = block.deserialize!(this, plan.declared);
      if (this.#failure || this.pending) throw this.#misuse();
      return value;
    } finally {
      this.#running = outer;
    }
  }

  #misuse(): GettyError {
    return this.#failure ?? invalidLength("a block must read exactly one value");
  }

  #fail(error: unknown, start: number): GettyError {
    this.pending = false;
    this.#failure = startingAt(error, start);
    return this.#failure;
  }

  /** Consumes the next token. A container is then open, and is left with `depth--`. */
  token(want: Want, hint?: Hint): Token {
    this.claim();
    const { decoder } = this;
    const start = decoder.position;
    const token = decoder.read(want, hint);
    this.pending = token === "some";
    if (token === "seq" || token === "map") this.descend(start);
    return token;
  }

  /** Throws unless a value is due. */
  protected claim(): void {
    if (!this.pending) throw this.#misuse();
  }

  protected descend(start: number): void {
    const { maxDepth } = this.settings;
    if (++this.depth > maxDepth) throw limitExceeded("maxDepth", maxDepth, start);
  }

  /** The entries of the container that `decoder` has just opened. */
  access(decoder: Decoder, container: "seq" | "map", length: number | undefined): Access {
    return new Access(this, decoder, container, length);
  }

  /** Consumes a scalar and gives its token, or opens a container. */
  open(want: Want, hint?: Hint): Token | Access {
    const { decoder } = this;
    const token = this.token(want, hint);
    return token === "seq" || token === "map"
      ? this.access(decoder, token, decoder.value as number | undefined)
      : token;
  }

  /** Checks one value and builds nothing. */
  skipValue(): "null" {
    skipValue(this);
    return "null";
  }

  #visit<T>(visitor: Visitor<T>, want: Want, hint?: Hint): T {
    const { decoder } = this;
    const start = decoder.position;
    try {
      const found = want === "ignored" ? this.skipValue() : this.open(want, hint);
      if (typeof found === "string") return this.visitScalar(visitor, want, found, decoder, start);
      const { container } = found;
      const method =
        container === "seq"
          ? visitor.visitSeq
          : (want === "union" && visitor.visitUnion) || visitor.visitMap;
      if (!method) throw invalidType(visitor.expecting, FOUND[container]!);
      const result = method.call(visitor, found);
      if (this.#failure) throw this.#failure;
      if (found.hasNext()) throw tooMany(found.index);
      this.depth--;
      return result;
    } catch (error) {
      throw this.#fail(error, start);
    }
  }

  /** Hands the token that `decoder` has just read to the visitor's method for it. */
  protected visitScalar<T>(
    visitor: Visitor<T>,
    want: Want,
    token: Token,
    decoder: Decoder,
    _start: number,
  ): T {
    const { value } = decoder;
    switch (token) {
      case "string":
        if (want === "bytes" && this.humanReadable && visitor.visitBytes) {
          return visitor.visitBytes(fromBase64(value as string));
        }
        if (visitor.visitString) return visitor.visitString(value as string);
        break;
      case "int": {
        const integer = value as number | bigint;
        if (visitor.visitInt) return visitor.visitInt(integer);
        if (!visitor.visitFloat) break;
        // Comparing a bigint with a number is exact.
        const float = Number(integer);
        if (float < integer || float > integer) throw overflow("f64");
        return visitor.visitFloat(float);
      }
      case "float":
        if (visitor.visitFloat) return visitor.visitFloat(value as number);
        break;
      case "bool":
        if (visitor.visitBool) return visitor.visitBool(value as boolean);
        break;
      case "null":
        if (visitor.visitVoid && (want === "void" || want === "ignored" || !visitor.visitNull))
          return visitor.visitVoid();
        if (visitor.visitNull) return visitor.visitNull();
        break;
      case "some":
        if (visitor.visitSome) return visitor.visitSome(this);
        break;
    }
    throw invalidType(visitor.expecting, FOUND[token] ?? `a ${token}`);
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

  deserializeString<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "string");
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

  mark(): Mark {
    return [
      this.decoder,
      this.decoder.mark(),
      this.depth,
      this.pending,
    ] satisfies SavedPlace as Mark;
  }

  rewind(mark: Mark): void {
    let inner: unknown;
    [this.decoder, inner, this.depth, this.pending] = mark as SavedPlace;
    this.decoder.rewind(inner);
    this.#failure = undefined;
  }
}
