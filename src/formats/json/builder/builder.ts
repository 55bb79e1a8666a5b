import type { Rehearsal } from "../../../core/engine/all-faults.js";
import { finishError, type GettyError, type PathKey, within } from "../../../core/error.js";
import { invalidLength, limitExceeded, mismatch, unsupported } from "../../../core/faults.js";
import type { Options } from "../../../core/options.js";
import type { Infer, Type, TypeLike } from "../../../core/type.js";
import { Call, finishing, plansOf } from "../../../entry/call.js";
import type { Writer } from "../../../entry/entry-points.js";
import { withSpareOutput } from "../../../io/output.js";
import { any } from "../../../types/any.js";
import { JsonEncoder, type JsonOptions } from "../encoder.js";
import { jsonFormat } from "../format.js";
import { raw } from "../raw.js";
import { type Checkpoint, Checkpoints } from "./checkpoints.js";
import { Draft } from "./draft.js";

/** The options of a `Builder`. `indent` makes its output pretty. */
export interface BuilderOptions extends Options, JsonOptions {
  /** Takes the output in bounded chunks, in place of the string from `finish`. */
  readonly writer?: Writer | undefined;
  /** The most bytes that the document may have. A member that does not fit is dropped whole. */
  readonly capacity?: number | undefined;
}

/** The innermost open container, or the document itself. It never changes, so it is a snapshot. */
interface Level {
  readonly shape: "seq" | "map" | undefined;
  readonly depth: number;
  /** The bytes needed to close the document once this level has a member. */
  readonly closingSize: number;
  /** Whether it did not fit, so that its members are only checked. */
  readonly isDropped: boolean;
  /** The enclosing level, its count of members with this one, and this one's place in it. */
  readonly outer?: { level: Level; count: number; step: PathKey | undefined };
}

interface State {
  level: Level;
  count: number;
  /** The key that waits for its value. It is written with the value, or not at all. */
  key: string | undefined;
  truncated: boolean;
}

const FINISHED = "the document is finished";
const SENDING = "the writer is running or has failed";

/**
 * Writes a document by hand, call by call. A call that is out of order or has a bad value throws
 * and changes nothing, so the output is always valid JSON.
 */
export class Builder {
  readonly #call: Call;
  readonly #capacity: number;
  readonly #options: BuilderOptions;
  #draft!: Draft;
  #encoder!: JsonEncoder;
  #checkpoints: Checkpoints<State> | undefined;
  #state!: State;
  /** Why no call can be taken now. */
  #refusal: string | undefined;

  readonly #rehearse: Rehearsal = (write) =>
    withSpareOutput((output) => write(new JsonEncoder(output, this.#options)));

  /** Starts an empty document. */
  constructor(options: BuilderOptions = {}) {
    const { capacity = Infinity } = options;
    this.#call = new Call(plansOf(jsonFormat), any, options);
    if (!(typeof capacity === "number" && capacity >= 0))
      throw finishError(unsupported(`the option capacity cannot be ${String(capacity)}`));
    this.#capacity = capacity;
    this.#options = { ...options };
    this.#begin();
  }

  /** Whether a member has been dropped for lack of `capacity`. */
  get truncated(): boolean {
    return this.#state.truncated;
  }

  /** Opens an object. */
  object(): this {
    return this.#add("map");
  }

  /** Opens an array. */
  array(): this {
    return this.#add("seq");
  }

  /** Names the next member of the open object. Keys are not checked for repeats. */
  key(name: string): this {
    this.#expect("key()");
    if (typeof name !== "string") throw this.#fault(mismatch("a string as key", name));
    this.#state.key = name;
    return this;
  }

  /** Writes a whole value, through the blocks of the options. Without a `type`, it is `t.any`. */
  value<S extends TypeLike = Type>(value: Infer<S>, type?: S): this {
    return this.#add(undefined, value, type);
  }

  /** Writes text that is already JSON, after checking that it is one value. */
  raw(text: string): this {
    return this.#add(undefined, text, raw);
  }

  /** Closes the open object. */
  endObject(): this {
    return this.#end("endObject()");
  }

  /** Closes the open array. */
  endArray(): this {
    return this.#end("endArray()");
  }

  /**
   * Remembers the present state. With a `writer`, the output behind it is held back until the
   * open container ends or takes another checkpoint.
   */
  checkpoint(): Checkpoint {
    this.#expect();
    this.#checkpoints ??= new Checkpoints();
    return this.#checkpoints.take({ ...this.#state }, this.#draft.size, this.#state.level.depth);
  }

  /** Undoes every call since `checkpoint`, which can be used again. */
  rollback(checkpoint: Checkpoint): this {
    this.#expect();
    const checkpoints = this.#checkpoints ?? new Checkpoints();
    const { state, size } = finishing(() => checkpoints.restore(checkpoint, this.#draft.sent));
    this.#state = { ...state };
    this.#draft.cutTo(size);
    return this;
  }

  /** Ends a complete document and gives its text. With a `writer`, it sends the rest and gives "". */
  finish(): string {
    this.#expect("finish()");
    this.#refusal = SENDING;
    const text = this.#draft.finish();
    this.#refusal = FINISHED;
    return text;
  }

  /** Gives the `writer` the output so far, except what a checkpoint holds back. */
  flush(): this {
    this.#expect();
    return this.#send(true);
  }

  /**
   * Starts a new, empty document with the same options, also after `finish`. It is refused if the
   * `writer` has only a part of the present one.
   */
  reset(): this {
    if (this.#refusal !== FINISHED) {
      this.#expect();
      const { sent, size, output } = this.#draft;
      if (sent && (this.#state.level.shape || sent < size))
        throw this.#fault(
          unsupported("the writer already has a part of the document", "finish it first"),
        );
      output.release();
    }
    this.#begin();
    return this;
  }

  #begin(): void {
    this.#draft = new Draft(this.#options.writer);
    this.#encoder = finishing(() => new JsonEncoder(this.#draft.output, this.#options));
    this.#checkpoints = undefined;
    this.#refusal = undefined;
    this.#state = {
      level: { shape: undefined, depth: 0, closingSize: 0, isDropped: false },
      count: 0,
      key: undefined,
      truncated: false,
    };
  }

  /** Writes a member: an empty container of `shape`, which stays open, or else `value`. */
  #add(shape: Level["shape"], value?: unknown, type?: TypeLike): this {
    this.#expect("a value");
    const state = this.#state;
    const { level, count, key } = state;
    const step = level.shape === "seq" ? count : key;
    const start = this.#draft.size;
    let fits: boolean;
    try {
      this.#refusal = "a value is being written";
      this.#write(shape, value, type);
      fits =
        !level.isDropped &&
        this.#draft.size + level.closingSize + (shape ? 1 : 0) <= this.#capacity;
      if (!fits && !level.shape) throw limitExceeded("capacity", this.#capacity);
    } catch (thrown) {
      this.#draft.cutTo(start);
      throw this.#fault(within(thrown, step));
    } finally {
      this.#refusal = undefined;
    }
    state.key = undefined;
    if (fits) state.count++;
    else {
      state.truncated = true;
      this.#draft.cutTo(start);
    }
    if (shape) {
      const { indent } = this.#encoder;
      state.level = {
        shape,
        depth: level.depth + 1,
        closingSize: level.closingSize + (indent ? 2 + indent.length * level.depth : 1),
        isDropped: !fits,
        outer: { level, count: state.count, step },
      };
      state.count = 0;
    }
    return this.#send();
  }

  #write(shape: Level["shape"], value: unknown, type: TypeLike | undefined): void {
    const { level, count, key } = this.#state;
    const call = this.#call;
    const { maxDepth } = call.settings;
    const encoder = this.#encoder;
    encoder.level = level.depth;
    if (key !== undefined) encoder.writeKey(key, count);
    else if (level.shape) encoder.beginElement(count);
    if (!shape) call.write(value, encoder, level.depth, call.plans.of(type ?? any), this.#rehearse);
    else if (level.depth < maxDepth) encoder.begin(shape);
    else throw limitExceeded("maxDepth", maxDepth);
  }

  #end(call: string): this {
    this.#expect(call);
    const state = this.#state;
    const { shape, depth, isDropped, outer } = state.level;
    this.#encoder.level = depth;
    if (!isDropped) this.#encoder.end(shape!, state.count);
    state.level = outer!.level;
    state.count = outer!.count;
    this.#checkpoints?.release(depth);
    return this.#send();
  }

  #send(sendsAll = false): this {
    // This stays if the writer throws, since nobody knows how much of the chunk it took.
    this.#refusal = SENDING;
    const size = Math.min(this.#draft.size, this.#checkpoints?.heldFrom ?? Infinity);
    if (sendsAll) this.#draft.flush(size);
    else this.#draft.sendChunks(size);
    this.#refusal = undefined;
    return this;
  }

  /** Throws unless `call` may come now. */
  #expect(call?: string): void {
    const { level, count, key } = this.#state;
    if (this.#refusal) throw this.#fault(invalidLength(`no call can come now: ${this.#refusal}`));
    let first = "a value";
    let second: string | undefined;
    if (level.shape === "seq") second = "endArray()";
    else if (!level.shape) first = count ? "finish()" : first;
    else if (key === undefined) [first, second] = ["key()", "endObject()"];
    if (!call || call === first || call === second) return;
    const expected = second ? `${first} or ${second}` : first;
    throw this.#fault(invalidLength(`expected ${expected}, found ${call}`));
  }

  #fault(error: GettyError): GettyError {
    const path: PathKey[] = [];
    for (let { outer } = this.#state.level; outer?.step !== undefined; outer = outer.level.outer)
      path.push(outer.step);
    return finishError(within(error, path.reverse()));
  }
}
