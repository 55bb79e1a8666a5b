import type { Width } from "../../core/format.js";

/**
 * One step of the data model. A container opens with its declared length and closes with
 * `"end"`; in a map, a struct or a variant, keys and values take turns. `"some"` comes only
 * without `selfDescribing`, and `width` (such as `"u8"` or `"f32"`) only with `widths`.
 */
export type Token =
  | "null"
  | "void"
  | "some"
  | "variant"
  | "end"
  | Record<"bool", boolean>
  | (Record<"int", number | bigint> & Partial<Record<"width", string>>)
  | (Record<"float", number> & Partial<Record<"width", string>>)
  | Record<"string", string>
  | Record<"bytes", Uint8Array>
  | Record<"enum", string>
  | Record<"native", unknown>
  | Record<"seq", number | undefined>
  | Record<"tuple", number>
  | Record<"map", number | undefined>
  | Record<"struct", number>;

/** The name of an integer's width, or of a float's bits. */
export function widthName(width: Width | number): string {
  if (typeof width === "number") return `f${width}`;
  return width.bits === Infinity ? "bigint" : `${width.signed ? "i" : "u"}${width.bits}`;
}
