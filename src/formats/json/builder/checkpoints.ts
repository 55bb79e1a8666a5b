import { unsupported } from "../../../core/faults.js";

/** A state of a `Builder` to go back to. */
export interface Checkpoint {
  /** Keeps other objects from passing as checkpoints. It does not exist at run time. */
  readonly "~checkpoint"?: never;
}

interface Saved<State> {
  readonly state: State;
  /** The size of the output, and the number of open containers. */
  readonly size: number;
  readonly depth: number;
  /** The one taken after it. Links run forward, so that old checkpoints can be collected. */
  next?: Saved<State> | undefined;
  isUndone?: boolean;
}

/** The checkpoints of one builder, and how much output they keep from the writer. */
export class Checkpoints<State> {
  readonly #saved = new WeakMap<Checkpoint, Saved<State>>();
  /** The latest checkpoint of each open container, outermost first. */
  readonly #holding: Saved<State>[] = [];
  #latest: Saved<State> | undefined;

  /** The size beyond which output must not be sent yet. */
  get heldFrom(): number {
    return this.#holding[0]?.size ?? Infinity;
  }

  take(state: State, size: number, depth: number): Checkpoint {
    const checkpoint = {};
    const saved = { state, size, depth };
    if (this.#latest) this.#latest.next = saved;
    this.#saved.set(checkpoint, saved);
    this.#makeLatest(saved);
    return checkpoint;
  }

  /** Gives what a checkpoint saved, and undoes the later ones. `sent` bytes are gone for good. */
  restore(checkpoint: Checkpoint, sent: number): Saved<State> {
    const saved = this.#saved.get(checkpoint);
    if (!saved) throw unsupported("the checkpoint is not one of this builder");
    if (saved.isUndone) throw unsupported("the checkpoint was undone by an earlier rollback");
    if (saved.size < sent) {
      throw unsupported(
        "the writer already has the output behind this checkpoint",
        "a checkpoint holds output until its container ends or takes another",
      );
    }
    for (let later = saved.next; later; later = later.next) later.isUndone = true;
    saved.next = undefined;
    while (this.#holding.at(-1)?.isUndone) this.#holding.pop();
    this.#makeLatest(saved);
    return saved;
  }

  /** Stops holding output for the checkpoints at `depth` and deeper. */
  release(depth: number): void {
    const holding = this.#holding;
    while (holding.length && holding.at(-1)!.depth >= depth) holding.pop();
  }

  #makeLatest(saved: Saved<State>): void {
    this.release(saved.depth);
    this.#holding.push(saved);
    this.#latest = saved;
  }
}
