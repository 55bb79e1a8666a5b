import { overflow, unsupported } from "./faults.js";
import type { Decoder, Token, Want } from "./format.js";
import { parseInteger } from "./integers.js";
import type { TypeLike } from "./type.js";
import type { Writing } from "./writing.js";

/** Writes a key through its type and blocks, and gives the scalar that came out as text. */
export function keyText(writing: Writing, key: unknown, type: TypeLike | undefined): string {
  const { encoder } = writing;
  let text = "";
  const write = (value: unknown): void => {
    text = `${value}`;
  };
  const refuse = (): never => {
    const format = writing.plans.environment.name;
    throw unsupported(`a key in ${format} must be a string, a finite number or a boolean`);
  };
  writing.encoder = {
    writeNull: refuse,
    writeBool: write,
    writeInt: write,
    writeFloat: (value) => (Number.isFinite(value) ? write(value) : refuse()),
    writeString: write,
    begin: refuse,
    end: refuse,
  };
  writing.pending = true;
  try {
    writing.serialize(key, type);
  } finally {
    writing.encoder = encoder;
  }
  return text;
}

/** A decoder over the text of one key, which reads back what `keyText` quoted. */
export class KeyDecoder implements Decoder {
  value: unknown;

  constructor(
    readonly text: string,
    readonly position: number,
    readonly maxDigits: number,
  ) {}

  read(want: Want): Token {
    const { text } = this;
    let value: unknown;
    if (want === "optional") return "some";
    if (want === "bool" && /^(true|false)$/.test(text)) value = text === "true";
    if (want === "int") value = parseInteger(text, this.maxDigits);
    if (want === "float" && /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text)) {
      value = Number(text);
      if (!Number.isFinite(value)) throw overflow("f64");
    }
    this.value = value ?? text;
    return value === undefined ? "string" : (want as Token);
  }

  mark(): void {}

  rewind(): void {}
}
