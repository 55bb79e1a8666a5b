import { type Fault, type GettyError, startingAt } from "../error.js";
import { invalidLength, limitExceeded, unsupported } from "../faults.js";
import type { Decoder, Hint, Token, Want } from "../format.js";
import { type Budget, HeldFaults } from "./held-faults.js";
import type { Attempts } from "./read-choice.js";
import type { Reading } from "./reading.js";
import type { View, ViewState } from "./view.js";

/** All that `rewind` restores. */
export interface SavedCursor {
  readonly decoder: Decoder;
  readonly decoderMark: unknown;
  readonly depth: number;
  readonly isDue: boolean;
  readonly view: View | undefined;
  readonly viewState: ViewState | undefined;
  readonly isAtView: boolean;
  readonly leniency: number;
}

/** Where one read call stands. Only the engine holds it. */
export class ReadCursor {
  /** The format's decoder or, while the text of a key is read as a value, one for that text. */
  decoder: Decoder;
  depth = 0;
  /** Whether the value at the cursor is still to be read. */
  isDue = true;
  /** The error that left the cursor inside a value, until a rewind. */
  failure: GettyError | undefined = undefined;
  /** The innermost view that is being read through. */
  view: View | undefined = undefined;
  /** Whether that view, and not what the decoder has next, is the value that is due. */
  isAtView = false;
  /** Set from the start of the outermost `t.oneOf` to its end. */
  attempts: Attempts | undefined = undefined;
  /** Where large containers end, by their start. Set by steps that skip and come back. */
  containerEnds: Map<number, unknown> | undefined = undefined;
  /** While a flattened group may turn out absent: where the keys are whose null counted as missing. */
  missingKeys: Set<number> | undefined = undefined;

  /** Set in the pass that goes on after a fault. */
  budget: Budget | undefined = undefined;
  /** The faults of the value that a collector has refused last. */
  refused: Fault[] | undefined = undefined;
  /** How many faults collectors have found. */
  refusedCount = 0;
  /** Whether a value failed before its token had been read, so that only a rewind finds its end. */
  isAdrift = false;

  /** A token that generated code has read and not expected, and where its value starts. */
  heldToken: Token | undefined = undefined;
  heldStart = 0;
  /** How much input look-aheads have passed over. */
  passedOver = 0;

  constructor(
    readonly reading: Reading,
    readonly input: Decoder,
  ) {
    this.decoder = input;
  }

  /** Where the value that is due starts. */
  get start(): number {
    return this.heldToken === undefined ? this.decoder.position : this.heldStart;
  }

  /** Whether the next value comes straight from the format's decoder. */
  get isAtInput(): boolean {
    return this.decoder === this.input && !this.isAtView;
  }

  /** What holds the faults of one container, if reading is to go on after them. An attempt ends at its first. */
  collect(): HeldFaults | undefined {
    return this.budget && !this.attempts ? new HeldFaults(this.budget, true) : undefined;
  }

  /** Takes the value that is due, or throws if none is. */
  claim(): void {
    if (!this.isDue) throw this.misuse();
    this.isDue = false;
  }

  misuse(): GettyError {
    return this.failure ?? invalidLength("a block must read exactly one value");
  }

  /** Notes that a value, which began at `start`, was left unfinished. */
  fail(error: unknown, start: number): GettyError {
    this.isAdrift ||= this.isDue;
    this.isDue = false;
    this.heldToken = undefined;
    this.failure = startingAt(error, start);
    return this.failure;
  }

  /** Consumes the decoder's next token. A container is then open, and is left with `depth--`. */
  token(want: Want, hint?: Hint): Token {
    const { decoder, reading } = this;
    if (!this.isDue) throw this.misuse();
    if (!reading.selfDescribing && (want === "any" || want === "ignored"))
      throw unsupported(`${reading.plans.environment.name} cannot be read without a type`);
    const { start } = this;
    const token = this.heldToken ?? decoder.read(want, hint);
    this.isDue = false;
    this.heldToken = undefined;
    if (token === "seq" || token === "map") this.descend(start);
    else if (token === "some") this.isDue = true;
    else if (token === "native" && want === "ignored") this.native(start);
    return token;
  }

  /** The token that `want` would give, or undefined if that is a fault, which reading will word. */
  peek(want: Want, hint?: Hint): Token | undefined {
    const saved = this.save();
    try {
      return this.decoder.read(want, hint);
    } catch {
      return undefined;
    } finally {
      this.restore(saved);
    }
  }

  descend(start: number): void {
    const { maxDepth } = this.reading.settings;
    if (++this.depth > maxDepth) throw limitExceeded("maxDepth", maxDepth, start);
  }

  /** The value behind a `"native"` token, which may wrap another and so counts as a level. */
  native(start: number): unknown {
    const { decoder, reading } = this;
    const { maxDepth } = reading.settings;
    if (!decoder.readNative) return decoder.value;
    // It is most often a leaf, so it may itself lie one level past the limit.
    if (this.depth++ > maxDepth) throw limitExceeded("maxDepth", maxDepth, start);
    this.isDue = true;
    const value = decoder.readNative(reading);
    this.isDue = false;
    this.depth--;
    return value;
  }

  save(): SavedCursor {
    const { decoder, depth, isDue, view, isAtView } = this;
    return {
      decoder,
      decoderMark: decoder.mark(),
      depth,
      isDue,
      view,
      viewState: view?.state,
      isAtView,
      leniency: this.attempts?.leniency ?? 0,
    };
  }

  restore(saved: SavedCursor): void {
    saved.decoder.rewind(saved.decoderMark);
    this.decoder = saved.decoder;
    this.depth = saved.depth;
    this.isDue = saved.isDue;
    this.view = saved.view;
    this.isAtView = saved.isAtView;
    this.failure = undefined;
    this.isAdrift = false;
    if (saved.view) saved.view.state = saved.viewState!;
    if (this.attempts) this.attempts.leniency = saved.leniency;
  }
}
