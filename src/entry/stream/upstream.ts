/** Anything that gives values one after another. */
export type Items<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

type Step = IteratorResult<unknown, unknown>;

const ignore = (): void => {};

/** The source of a stream. Unlike a generator over it, this can be cancelled while a read waits. */
export class Upstream {
  /** Whether `next` gives its results without a promise. */
  readonly isSync: boolean;
  readonly #source: Partial<ReadableStream & { destroy(): void }>;
  #iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  #reader: ReadableStreamDefaultReader | undefined;
  #isClosed = false;

  constructor(source: object) {
    this.#source = source;
    this.isSync = !("getReader" in source || Symbol.asyncIterator in source);
  }

  next(): Step | Promise<Step> {
    const source = this.#source;
    if (source.getReader) {
      this.#reader ??= source.getReader();
      return this.#reader.read() as Promise<Step>;
    }
    this.#iterator ??= this.isSync
      ? (source as Iterable<unknown>)[Symbol.iterator]()
      : (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    return this.#iterator.next();
  }

  /** Lets go of a source that has ended or failed by itself. */
  release(): void {
    this.#isClosed = true;
    this.#reader?.releaseLock();
  }

  /** Tells the source that nothing more is wanted. `isWaiting` says that a read is under way. */
  async cancel(isWaiting: boolean, reason?: unknown): Promise<void> {
    if (this.#isClosed) return;
    const source = this.#source;
    const stream = this.#reader ?? (source.getReader && source);
    stream?.cancel?.(reason).catch(ignore);
    this.release();
    if (stream) return;
    // A Node stream's iterator acts on `return` only between reads.
    if (isWaiting || !this.#iterator) source.destroy?.();
    const iterator = this.#iterator ?? (source as Partial<Iterator<unknown>>);
    const returned = (async () => iterator.return?.())();
    if (isWaiting) returned.catch(ignore);
    else await returned;
  }

  /** Cancels after a fault, which an error of the source's cleanup must not replace. */
  abandon(isWaiting: boolean, reason: unknown): Promise<void> {
    return this.cancel(isWaiting, reason).catch(ignore);
  }
}
