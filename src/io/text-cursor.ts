import { GettyError } from "../core/error.js";

/**
 * What the decoders of formats with comments and trailing commas share. Between calls the cursor
 * is at the start of a value or a key, or just behind a value.
 */
export abstract class TextCursor {
  position = 0;
  value: unknown;

  constructor(
    readonly text: string,
    readonly maxDigits: number,
  ) {}

  /** Moves past white space and comments, and gives the character there, or "" at the end. */
  protected abstract peek(): string;

  /** The error for a character that cannot stand where it does. */
  protected fault(expected: string, offset: number = this.position, hint?: string): GettyError {
    return offset < this.text.length
      ? new GettyError("Syntax", `expected ${expected}`, { offset, hint })
      : new GettyError("UnexpectedEnd", `expected ${expected}, found the end`, {
          offset: this.text.length,
        });
  }

  /** The error for a token that is not there, or that the end of the input cuts short. */
  protected badToken(expected: string, beginning: RegExp): GettyError {
    const start = this.position;
    this.scan(beginning);
    return this.fault(expected, this.position < this.text.length ? start : this.position);
  }

  /** Moves past what a sticky pattern matches at the cursor, and gives it; else gives "". */
  protected scan(pattern: RegExp): string {
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return "";
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  /** Moves past a character that must come next, to the token behind it. */
  protected expect(character: string): void {
    if (this.peek() !== character) throw this.fault(`"${character}"`);
    this.position++;
    this.peek();
  }

  /** Moves to entry `index` of a list with commas, or past its closing. */
  protected nextEntry(closing: string, index: number): boolean {
    let next = this.peek();
    if (index && next !== closing) {
      if (next !== ",") throw this.fault(`"," or "${closing}"`);
      this.position++;
      next = this.peek();
    }
    if (!next) throw this.fault(`"${closing}"`);
    if (next === closing) this.position++;
    return next !== closing;
  }

  mark(): unknown {
    return this.position;
  }

  rewind(mark: unknown): void {
    this.position = mark as number;
  }

  finish(): void {
    if (this.peek()) throw this.fault("the end of the input");
  }
}
