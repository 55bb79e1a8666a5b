import { finishError, type GettyError, toGettyError } from "../../../core/error.js";
import type { Settings } from "../../../core/options.js";
import { utf8Size } from "../../../entry/stream/place.js";
import { Source } from "../../../io/source.js";
import { JsonDecoder } from "../decoder.js";

/** A whole input under a decoder, for the tools that steer the decoder themselves. */
export class Document {
  readonly decoder: JsonDecoder;
  readonly #source = new Source();
  /** The position that was last asked about, and its offset. */
  #position = 0;
  #offset: number;

  constructor(input: unknown, { maxBytes, maxDigits }: Settings) {
    try {
      this.#source.load(input, true, maxBytes);
    } catch (thrown) {
      throw this.report(thrown);
    }
    this.decoder = new JsonDecoder(this.#source.slice as string, maxDigits);
    this.#offset = this.#sizeOf(this.#source.mark, 0, this.#source.mark.length);
  }

  /** Where the cursor is, counted as the offset of an error is. It must not have gone back. */
  get offset(): number {
    const { position, text } = this.decoder;
    this.#offset += this.#sizeOf(text, this.#position, position);
    this.#position = position;
    return this.#offset;
  }

  #sizeOf(text: string, start: number, end: number): number {
    const { encoding } = this.#source;
    return encoding === "UTF-8" ? utf8Size(text, start, end) : (end - start) * (encoding ? 2 : 1);
  }

  /** Completes an error of the decoder with its place. */
  report(thrown: unknown): GettyError {
    const error = toGettyError(thrown);
    this.#source.locate(error, error.offset);
    return finishError(error);
  }
}
