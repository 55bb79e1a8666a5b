import { type Output, OutputBuffer } from "../output.js";
import type { HeadedEncoder } from "./headed-encoder.js";
import { KnownBytes } from "./known-bytes.js";

// These are calls, not inline code: that is as fast in the end, and engines optimise it sooner.

type EncoderClass = new (output: Output) => HeadedEncoder;

/** Gives the name under which generated code sees a value. */
type Ref = (value: unknown) => string;

/**
 * A string with its header. Undefined for one that is left to the general route: it is empty,
 * cannot be written, or has a NUL, which could make a word of zero. UTF-8 makes none that is NaN.
 */
function spell(text: string, Encoder: EncoderClass): KnownBytes | undefined {
  if (!/^[^\0\p{Cs}]{1,255}$/u.test(text)) return undefined;
  const output = new OutputBuffer();
  new Encoder(output).writeString(text);
  const known = new KnownBytes(output.view, output.position);
  output.release();
  return known;
}

/** The compiler's `ReadSnippets` for a `HeadedDecoder` whose strings are spelled as by `Encoder`. */
export function readSnippets(Encoder: EncoderClass) {
  const tryText = (text: string, ref: Ref): string => {
    const known = spell(text, Encoder);
    return known ? `r.tryKnown(${ref(known)})` : "false";
  };
  return {
    open: (container: "seq" | "map") =>
      `(length=r.try${container === "seq" ? "Seq" : "Map"}())!==-1`,
    hasElement: "length===undefined?r.hasNext():i<length",
    key: (name: string, ref: Ref) => `i!==length&&${tryText(name, ref)}`,
    mapEnd: "length===undefined?r.tryBreak():i===length",
    constant: (value: string | null, ref: Ref) =>
      value === null ? "r.tryNull()" : tryText(value, ref),
    string: "r.tryString()",
    boolean: "r.tryBool()",
    int: (min: number, max: number) => `r.tryInt(${min},${max})`,
    float: (limit: number) => `r.tryFloat(${limit})`,
  };
}

/** The compiler's `WriteSnippets` for an `Encoder`. */
export function writeSnippets(Encoder: EncoderClass) {
  return {
    key(name: string, _index: unknown, ref: Ref): string {
      const known = spell(name, Encoder);
      return known ? `w.writeKnown(${ref(known)});` : `w.writeString(${ref(name)});`;
    },
  };
}
