import { finishError, type GettyError, toGettyError } from "../../../core/error.js";
import type { Settings } from "../../../core/options.js";
import { utf8Size } from "../../../entry/stream/place.js";
import { asBytes, Source } from "../../../io/source.js";
import { JsonDecoder } from "../decoder.js";

/** A whole input under a decoder, for the tools that steer the decoder themselves. */
export class Document {
  readonly decoder: JsonDecoder;
  readonly #source = new Source();
  /** What one code unit of the text counts in an offset; 0 if offsets count its UTF-8. */
  readonly #unit: number;
  /** The position that was last asked about, and its offset. */
  #position = 0;
  #offset: number;

  constructor(input: unknown, { maxBytes, maxDigits }: Settings) {
    try {
      this.#source.load(input, true, maxBytes);
    } catch (thrown) {
      throw this.report(thrown);
    }
    const { slice, utf8 } = this.#source;
    const isString = typeof input === "string";
    this.decoder = new JsonDecoder(slice as string, maxDigits);
    this.#unit = isString ? 1 : utf8 ? 0 : 2;
    // Past the byte-order mark.
    this.#offset =
      (isString ? input : asBytes(input)).length - (utf8?.length ?? slice.length * this.#unit);
  }

  /** Where the cursor is, counted as the offset of an error is. It must not have gone back. */
  get offset(): number {
    const { position, text } = this.decoder;
    const last = this.#position;
    this.#offset += this.#unit ? (position - last) * this.#unit : utf8Size(text, last, position);
    this.#position = position;
    return this.#offset;
  }

  /** Completes an error of the decoder with its place. */
  report(thrown: unknown): GettyError {
    const error = toGettyError(thrown);
    this.#source.locate(error, error.offset);
    return finishError(error);
  }
}
