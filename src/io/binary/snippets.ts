import { type Output, OutputBuffer } from "../output.js";
import type { HeadedEncoder } from "./headed-encoder.js";

type EncoderClass = new (output: Output) => HeadedEncoder;

/** Gives the name under which generated code sees a value. */
type Ref = (value: unknown) => string;

/** A run of bytes that one `DataView` call reads or writes, little-endian. */
type Word = [accessor: string, offset: number, value: number];

/** A string with its header, as the words that cover it. The last may overlap the one before. */
interface Spelling {
  readonly size: number;
  readonly words: Word[];
}

/**
 * Undefined for a string that is better left to the general route: a long one, one that cannot be
 * written, or one with a NUL, which could make a word of -0. UTF-8 makes no word that is NaN.
 */
function spell(text: string, Encoder: EncoderClass): Spelling | undefined {
  if (text.length > 64 || /[\0\p{Cs}]/u.test(text)) return undefined;
  const output = new OutputBuffer();
  new Encoder(output).writeString(text);
  const { view, position: size } = output;
  const width = size < 2 ? 1 : size < 4 ? 2 : size < 8 ? 4 : 8;
  const accessor = ({ 1: "Uint8", 2: "Uint16", 4: "Int32", 8: "Float64" } as const)[width];
  const words = Array.from({ length: Math.ceil(size / width) }, (_, i): Word => {
    const offset = Math.min(i * width, size - width);
    return [accessor, offset, view[`get${accessor}`](offset, true)];
  });
  output.release();
  return { size, words };
}

/** The compiler's `ReadSnippets` for a `HeadedDecoder`, whose strings are spelled as by `Encoder`. */
export function readSnippets(Encoder: EncoderClass) {
  const text = (value: string): string => {
    const spelling = spell(value, Encoder);
    if (!spelling) return "false";
    const { size, words } = spelling;
    const tests = words.map(
      ([accessor, at, word]) => `view.get${accessor}(p+${at},true)===${word}`,
    );
    return `((p=r.position)+${size}<=r.end&&${tests.join("&&")}&&(r.position=p+${size},true))`;
  };
  return {
    prelude: "const view=r.view;",
    open: (container: "seq" | "map") => `(length=r.try${container === "seq" ? "Seq" : "Map"}())>=0`,
    hasElement: "i<length",
    key: (name: string) => `i<length&&${text(name)}`,
    mapEnd: "i===length",
    constant: (value: string | null) => (value === null ? "r.tryNull()" : text(value)),
    string: "r.tryString()",
    boolean: "r.tryBool()",
    int: (min: number, max: number) => `r.tryInt(${min},${max})`,
    float: (limit: number) => `r.tryFloat(${limit})`,
  };
}

/** The compiler's `WriteSnippets` for an `Encoder`. */
export function writeSnippets(Encoder: EncoderClass) {
  return {
    prelude: "const output=w.output;let view;",
    key(name: string, _index: unknown, ref: Ref): string {
      const spelling = spell(name, Encoder);
      if (!spelling) return `w.writeString(${ref(name)});`;
      const { size, words } = spelling;
      const stores = words.map(
        ([accessor, at, word]) => `view.set${accessor}(p+${at},${word},true);`,
      );
      return `output.reserve(${size});p=output.position;view=output.view;${stores.join("")}output.position=p+${size};`;
    },
  };
}
