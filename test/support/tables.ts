import type * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expect, test } from "vitest";
import { faultOf } from "./faults.js";
import { assertSame, fingerprint } from "./same.js";

// Each function here turns rows of JSON behaviour into one test a row.

export type Options = t.Options & json.JsonOptions;

type Row = [text: string, type: t.TypeLike, value: unknown, options?: Options];

/** A code, followed by the path if it is not empty. */
type Fault = t.ErrorCode | [t.ErrorCode, ...t.PathKey[]];

const title = (subject: string, type: t.TypeLike, options?: Options): string =>
  `${subject.slice(0, 80)} as ${"kind" in type ? type.kind : type.name}` +
  (options ? ` with ${Object.keys(options).join(", ")}` : "");

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Each text reads as the value, from a string and from bytes. */
export function reads(rows: Row[]): void {
  for (const [text, type, value, options] of rows) {
    test(`reads ${title(text, type, options)}`, () => {
      assertSame(json.fromSlice(type, text, options), value);
      assertSame(json.fromSlice(type, utf8(text), options), value);
    });
  }
}

/** Each value is written as the text. */
export function writes(rows: Row[]): void {
  for (const [text, type, value, options] of rows) {
    test(`writes ${title(text, type, options)}`, () => {
      expect(json.toSlice(value, type, options)).toBe(text);
    });
  }
}

export function roundTrips(rows: Row[]): void {
  writes(rows);
  reads(rows);
}

function expectFault(error: t.GettyError, fault: Fault): void {
  expect([error.code, ...error.path], error.message).toEqual([fault].flat());
}

/** Each text is refused, and the error points to where the text has a caret, `‸`. */
export function refusesToRead(
  rows: [marked: string, type: t.TypeLike, fault: Fault, options?: Options][],
): void {
  for (const [marked, type, fault, options] of rows) {
    test(`refuses to read ${title(marked, type, options)}`, () => {
      const [before, after] = marked.split("‸") as [string, string];
      const lines = before.split(/\r\n?|\n/);
      const place = { line: lines.length, column: lines.at(-1)!.length + 1 };
      for (const encode of [String, utf8]) {
        const error = faultOf(() => json.fromSlice(type, encode(before + after), options));
        const { line, column, offset } = error;
        expectFault(error, fault);
        expect({ line, column, offset }).toEqual({ ...place, offset: encode(before).length });
      }
    });
  }
}

export function refusesToWrite(
  rows: [value: unknown, type: t.TypeLike, fault: Fault, options?: Options][],
): void {
  for (const [value, type, fault, options] of rows) {
    test(`refuses to write ${title(nameOf(value), type, options)}`, () => {
      expectFault(
        faultOf(() => json.toSlice(value, type, options)),
        fault,
      );
    });
  }
}

function nameOf(value: unknown): string {
  try {
    return fingerprint(value);
  } catch {
    return "a value that cannot be printed";
  }
}

/** Each declaration throws `Unsupported` at once, with a message that matches. */
export function refusesToDeclare(rows: [reason: RegExp, declare: () => unknown][]): void {
  for (const [reason, declare] of rows) {
    test(`refuses to declare: ${reason.source}`, () => {
      const error = faultOf(declare);
      expect(error.code).toBe("Unsupported");
      expect(error.message).toMatch(reason);
    });
  }
}
