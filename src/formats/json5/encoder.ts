import type { Shape } from "../../core/format.js";
import type { OutputBuffer } from "../../io/output.js";
import { JsonEncoder, type JsonOptions } from "../json/encoder.js";

const BARE_KEY = /^[A-Za-z_$][\w$]*$/;
const LINE_SEPARATOR = /[\u2028\u2029]/;

/** JSON, with bare keys, NaN and the infinities, and trailing commas where it is indented. */
export class Json5Encoder extends JsonEncoder {
  readonly #options: JsonOptions;

  constructor(output: OutputBuffer, options: JsonOptions) {
    super(output, options);
    this.#options = options;
  }

  override writeFloat(value: number): void {
    if (Number.isFinite(value)) super.writeFloat(value);
    else this.output.writeWellFormed(`${value}`);
  }

  override writeKey(key: string, index: number): void {
    if (!BARE_KEY.test(key)) super.writeKey(key, index);
    else {
      this.beginElement(index);
      this.output.writeWellFormed(key + (this.indent ? ": " : ":"));
    }
  }

  override writeString(value: string): void {
    // The specification asks writers to escape these two, which old JavaScript takes for line ends.
    if (LINE_SEPARATOR.test(value) && !this.#options.escapeHtml && !this.#options.asciiOnly) {
      const quoted = JSON.stringify(value);
      this.output.writeWellFormed(
        quoted.replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029"),
      );
    } else super.writeString(value);
  }

  override end(shape: Shape, count: number): void {
    if (this.indent && count) this.output.writeByte(0x2c);
    super.end(shape, count);
  }
}
