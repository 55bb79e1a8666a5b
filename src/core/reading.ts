import { Access } from "./access.js";
import { fromBase64 } from "./base64.js";
import type { Deserializer, Mark, Visitor } from "./deserializer.js";
import { type GettyError, startingAt } from "./error.js";
import {
  invalidLength,
  invalidType,
  limitExceeded,
  overflow,
  tooMany,
  unsupported,
} from "./faults.js";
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
import { skipValue } from "./skip.js";
import type { Infer, TypeLike } from "./type.js";

const FOUND: Partial<Record<Token, string>> = {
  null: "null",
  bool: "a boolean",
  int: "an integer",
  bytes: "bytes",
  seq: "an array",
  map: "an object",
};

type SavedPlace = [decoder: Decoder, mark: unknown, depth: number, pending: boolean];

/** One read call: block dispatch, visitors and limits over a format's decoder. */
export class Reading implements Deserializer {
  readonly context: unknown;
  readonly humanReadable: boolean;
  readonly selfDescribing: boolean;
  /** The format's decoder. `decoder` differs while a key or a flattened value is read. */
  readonly home: Decoder;
  depth = 0;
  /** Whether the value at the cursor is still to be read. */
  pending = true;
  /** Where large skipped containers end, by their start. Set by those who skip and come back. */
  skipped: Map<number, unknown> | undefined;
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

  deserialize<S extends TypeLike>(type: S): Infer<S> {
    return this.#read(this.plans.of(type), 0) as Infer<S>;
  }

  deserializeDefault<S extends TypeLike>(type: S): Infer<S> {
    const plan = this.plans.of(type);
    return this.#read(plan, plan.deserializers.indexOf(this.#running!) + 1) as Infer<S>;
  }

  /** Where generated code hands over the value at the cursor. */
  takeOver(plan: Plan, depth: number, defaultOnly?: boolean): unknown {
    this.depth = depth;
    this.pending = true;
    return defaultOnly ? plan.standard.deserialize(this) : this.#read(plan, 0);
  }

  #read(plan: Plan, rank: number): unknown {
    const { decoder, depth } = this;
    const start = decoder.position;
    try {
      if (rank < plan.deserializers.length) return this.#runBlock(plan.deserializers[rank]!, plan);
      if (this.settings.compile && decoder === this.home && this.pending) {
        if (plan.reader === undefined && ++plan.readHeat > tuning.hot) {
          plan.reader = this.plans.environment.compiler?.reader(plan) ?? null;
        }
        if (plan.reader) {
          const value = plan.reader(this, decoder, depth);
          this.depth = depth;
          this.pending = false;
          return value;
        }
      }
      return plan.standard.deserialize(this);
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
    if (!this.pending) throw this.#misuse();
    if (!this.selfDescribing && (want === "any" || want === "ignored")) {
      throw unsupported(`${this.plans.environment.name} cannot be read without a type`);
    }
    const { decoder } = this;
    const start = decoder.position;
    const token = decoder.read(want, hint);
    this.pending = token === "some";
    if (token === "seq" || token === "map") this.#descend(start);
    return token;
  }

  /** `slack` lets a native value, which is most often a leaf, go one level past the limit. */
  #descend(start: number, slack = 0): void {
    const { maxDepth } = this.settings;
    if (++this.depth > maxDepth + slack) throw limitExceeded("maxDepth", maxDepth, start);
  }

  /** The value behind a `"native"` token, which may wrap another and so counts as a level. */
  native(start: number): unknown {
    const { decoder } = this;
    if (!decoder.readNative) return decoder.value;
    this.#descend(start, 1);
    this.pending = true;
    const value = decoder.readNative(this);
    this.pending = false;
    this.depth--;
    return value;
  }

  /** Checks one value and builds nothing. */
  skip(): void {
    skipValue(this);
  }

  /** `length` is that of a container which a format that is not self-describing leaves unmarked. */
  #visit<T>(visitor: Visitor<T>, want: Want, hint?: Hint, length?: number): T {
    const { decoder } = this;
    const start = decoder.position;
    try {
      if (length === undefined || this.selfDescribing) {
        const token = this.token(want, hint);
        return this.#dispatch(visitor, want, token, decoder, decoder.value, start);
      }
      if (!this.pending) throw this.#misuse();
      this.pending = false;
      this.#descend(start);
      const names = want === "struct" ? (hint as string[]) : undefined;
      return this.#dispatch(
        visitor,
        want,
        want === "seq" ? want : "map",
        decoder,
        length,
        start,
        names,
      );
    } catch (error) {
      throw this.#fail(error, start);
    }
  }

  #dispatch<T>(
    visitor: Visitor<T>,
    want: Want,
    token: Token,
    decoder: Decoder,
    value: unknown,
    start: number,
    names?: string[],
  ): T {
    switch (token) {
      case "string":
        if (want === "bytes" && this.humanReadable && visitor.visitBytes) {
          return visitor.visitBytes(fromBase64(value as string));
        }
        if (visitor.visitString) return visitor.visitString(value as string);
        break;
      case "int":
        if (visitor.visitInt) return visitor.visitInt(value as number | bigint);
        if (!visitor.visitFloat) break;
        // Comparing a bigint with a number is exact.
        if (Number(value) < (value as bigint) || Number(value) > (value as bigint))
          throw overflow("f64");
        return visitor.visitFloat(Number(value));
      case "float":
        if (visitor.visitFloat) return visitor.visitFloat(value as number);
        break;
      case "bool":
        if (visitor.visitBool) return visitor.visitBool(value as boolean);
        break;
      case "null":
        if (visitor.visitVoid && (want === "void" || !visitor.visitNull))
          return visitor.visitVoid();
        if (visitor.visitNull) return visitor.visitNull();
        break;
      case "some":
        if (visitor.visitSome) return visitor.visitSome(this);
        throw invalidType(visitor.expecting, "another value");
      case "bytes":
        if (visitor.visitBytes) return visitor.visitBytes(value as Uint8Array);
        break;
      case "native":
        if (visitor.visitNative) return visitor.visitNative(this.native(start));
        throw invalidType(visitor.expecting, decoder.nativeName ?? "a native value");
      default: {
        const visit =
          token === "seq"
            ? visitor.visitSeq
            : (want === "union" && visitor.visitUnion) || visitor.visitMap;
        if (!visit) break;
        const access = new Access(this, decoder, token, value as number | undefined, names);
        const result = (visit as (access: Access) => T).call(visitor, access);
        if (this.#failure) throw this.#failure;
        if (access.hasNext()) throw tooMany(access.index);
        this.depth--;
        return result;
      }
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
    return this.#visit(visitor, "seq", undefined, length);
  }

  deserializeMap<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "map");
  }

  deserializeStruct<T>(visitor: Visitor<T>, fields?: readonly string[]): T {
    return this.#visit(visitor, "struct", fields, fields?.length);
  }

  deserializeUnion<T>(visitor: Visitor<T>, variants?: readonly string[]): T {
    return this.#visit(visitor, "union", variants, 1);
  }

  deserializeVoid<T>(visitor: Visitor<T>): T {
    return this.#visit(visitor, "void");
  }

  deserializeIgnored<T>(visitor: Visitor<T>): T {
    const { decoder } = this;
    const start = decoder.position;
    try {
      this.skip();
      return this.#dispatch(visitor, "void", "null", decoder, null, start);
    } catch (error) {
      throw this.#fail(error, start);
    }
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
    const place = mark as SavedPlace;
    this.decoder = place[0];
    this.decoder.rewind(place[1]);
    this.depth = place[2];
    this.pending = place[3];
    this.#failure = undefined;
  }
}
