import { GettyError } from "../core/error.js";
import { unsupported } from "../core/faults.js";

export const utf8Encoder = /* @__PURE__ */ new TextEncoder();

/** Decodes UTF-8, or throws a `TypeError`. A byte-order mark is text like any other. */
export const utf8Decoder = /* @__PURE__ */ new TextDecoder("utf-8", {
  fatal: true,
  ignoreBOM: true,
});

/** How text is stored in bytes. */
export interface TextLayout {
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be";
  /** The length of the byte-order mark. */
  readonly start: number;
}

/** By the byte-order mark or, without one, by the zero byte of a first character that is ASCII. */
export function detectEncoding(bytes: Uint8Array): TextLayout {
  const first = bytes[0];
  const second = bytes[1];
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf)
    return { encoding: "utf-8", start: 3 };
  if (
    (first === 0 && second === 0) ||
    (bytes[2] === 0 && bytes[3] === 0 && (second === 0 || second === 0xfe))
  ) {
    throw new GettyError("Encoding", "the input looks like UTF-32", {
      offset: 0,
      hint: "save it as UTF-8",
    });
  }
  const start = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff) ? 2 : 0;
  if (!start && (bytes.length < 2 || (first && second))) return { encoding: "utf-8", start };
  return { encoding: first === 0 || first === 0xfe ? "utf-16be" : "utf-16le", start };
}

/** Decodes text. Where the bytes go wrong it passes the text before them to `onFault`, and throws. */
export function decodeText(
  bytes: Uint8Array,
  encoding: string,
  onFault: (text: string) => void,
): string {
  const decoderFor = (fatal: boolean) => new TextDecoder(encoding, { fatal, ignoreBOM: true });
  const isUtf8 = encoding === "utf-8";
  try {
    return (isUtf8 ? utf8Decoder : decoderFor(true)).decode(bytes);
  } catch {
    // The platform does not say where the fault is. It is the first U+FFFD that the input does not spell.
  }
  const text = decoderFor(false).decode(bytes);
  const spelling = isUtf8
    ? [0xef, 0xbf, 0xbd]
    : encoding === "utf-16le"
      ? [0xfd, 0xff]
      : [0xff, 0xfd];
  let index = 0;
  let start = 0;
  for (; ; index++, start += spelling.length) {
    const next = text.indexOf("\ufffd", index);
    start += isUtf8 ? utf8Encoder.encode(text.slice(index, next)).length : (next - index) * 2;
    index = next;
    if (spelling.some((byte, i) => bytes[start + i] !== byte)) break;
  }
  onFault(text.slice(0, index));
  // A streaming decoder holds back what may yet become a character.
  if (!decoderFor(false).decode(bytes.subarray(start, start + 8), { stream: true })) {
    throw new GettyError("UnexpectedEnd", "the input ends inside a character", { offset: index });
  }
  throw new GettyError("Encoding", `invalid ${encoding.toUpperCase()}`, {
    offset: index,
    hint: "save the text as UTF-8",
  });
}

/** The line and column, from 1, of an index into text. */
export function lineAndColumn(text: string, index: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let i = 0; i < index; i++) {
    const code = text.charCodeAt(i);
    if (code === 10 || (code === 13 && text.charCodeAt(i + 1) !== 10)) {
      line++;
      lineStart = i + 1;
    }
  }
  return { line, column: index - lineStart + 1 };
}

/** One level of indentation, from the `indent` option. */
export function indentText(indent: number | string): string {
  const text =
    typeof indent === "number" && indent >= 0 && indent < 1000 ? " ".repeat(indent) : `${indent}`;
  if (/[^ \t]/.test(text)) throw unsupported("indent is a number of spaces, or spaces and tabs");
  return text;
}
