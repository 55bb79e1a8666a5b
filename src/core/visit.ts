import type { Access } from "./access.js";
import { fromBase64 } from "./base64.js";
import type { Visitor } from "./deserializer.js";
import { invalidType, overflow } from "./faults.js";
import type { Token, Want } from "./format.js";
import type { Reading } from "./reading.js";

const FOUND: Partial<Record<Token, string>> = {
  null: "null",
  some: "another value",
  bool: "a boolean",
  int: "an integer",
};

/** The visitor's method for a container that has just been opened. */
export function visitorMethod<T>(
  visitor: Visitor<T>,
  want: Want,
  { container }: Access,
): (access: Access) => T {
  const method =
    container === "seq"
      ? visitor.visitSeq
      : (want === "union" && visitor.visitUnion) || visitor.visitMap;
  if (!method) throw invalidType(visitor.expecting, container === "seq" ? "an array" : "an object");
  return method;
}

/** Hands the token of JSON's model, and the value that it held, to the visitor's method for it. */
export function visitScalar<T>(
  reading: Reading,
  visitor: Visitor<T>,
  want: Want,
  token: Token,
  value: unknown,
): T {
  switch (token) {
    case "string":
      if (want === "bytes" && reading.humanReadable && visitor.visitBytes) {
        return visitor.visitBytes(fromBase64(value as string));
      }
      if (visitor.visitString) return visitor.visitString(value as string);
      break;
    case "int": {
      const integer = value as number | bigint;
      if (visitor.visitInt) return visitor.visitInt(integer);
      if (!visitor.visitFloat) break;
      // Comparing a bigint with a number is exact.
      const float = Number(integer);
      if (float < integer || float > integer) throw overflow("f64");
      return visitor.visitFloat(float);
    }
    case "float":
      if (visitor.visitFloat) return visitor.visitFloat(value as number);
      break;
    case "bool":
      if (visitor.visitBool) return visitor.visitBool(value as boolean);
      break;
    case "null":
      if (visitor.visitVoid && (want === "void" || want === "ignored" || !visitor.visitNull))
        return visitor.visitVoid();
      if (visitor.visitNull) return visitor.visitNull();
      break;
    case "some":
      if (visitor.visitSome) return visitor.visitSome(reading);
      break;
  }
  throw invalidType(visitor.expecting, FOUND[token] ?? `a ${token}`);
}
