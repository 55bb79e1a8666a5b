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
  const decode = (end: number, stream: boolean): string | undefined => {
    try {
      const decoder =
        encoding === "utf-8" && !stream
          ? utf8Decoder
          : new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
      return decoder.decode(
        end < bytes.length ? bytes.subarray(0, end) : bytes,
        stream ? { stream } : undefined,
      );
    } catch (error) {
      if (error instanceof TypeError || (error as Error).name === "TypeError") return undefined;
      throw error;
    }
  };
  const text = decode(bytes.length, false);
  if (text !== undefined) return text;
  // The platform does not say where the fault is, so find the longest prefix that it takes.
  let good = 0;
  for (let bad = bytes.length + 1; bad - good > 1; ) {
    const middle = Math.floor((good + bad) / 2);
    if (decode(middle, true) === undefined) bad = middle;
    else good = middle;
  }
  const before = decode(good, true)!;
  onFault(before);
  if (good === bytes.length)
    throw new GettyError("UnexpectedEnd", "the input ends inside a character", {
      offset: before.length,
    });
  throw new GettyError("Encoding", `invalid ${encoding.toUpperCase()}`, {
    offset: before.length,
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
