import { utf8Encoder } from "../../io/text.js";

/**
 * Text that is known in advance, packed to be compared or written eight bytes at a time: its
 * length, then its bytes as doubles, the last overlapping the one before. Under eight bytes they
 * are two 32-bit integers. Printable ASCII makes no double that is NaN or zero.
 */
export type KnownText = Float64Array;

/** Undefined for text that is too short or not ASCII, which is left to the general route. */
export function packText(text: string): KnownText | undefined {
  if (!/^[ -~]{4,}$/.test(text)) return undefined;
  const { length } = text;
  const view = new DataView(utf8Encoder.encode(text).buffer);
  if (length < 8)
    return Float64Array.of(length, view.getInt32(0, true), view.getInt32(length - 4, true));
  const words = [length];
  for (let i = 0; i < length; i += 8) words.push(view.getFloat64(Math.min(i, length - 8), true));
  return Float64Array.from(words);
}

/** The position behind `known` if it stands at `position`, else 0. */
export function matchText(view: DataView, position: number, known: KnownText): number {
  const end = position + (known[0]! | 0);
  if (end - position < 8) {
    return view.getInt32(position, true) === known[1] && view.getInt32(end - 4, true) === known[2]
      ? end
      : 0;
  }
  let i = 1;
  for (let at = position; at < end - 8; at += 8)
    if (view.getFloat64(at, true) !== known[i++]) return 0;
  return view.getFloat64(end - 8, true) === known[i] ? end : 0;
}

/** Puts `known` at `position`, and gives the position behind it. */
export function putText(view: DataView, position: number, known: KnownText): number {
  const end = position + (known[0]! | 0);
  if (end - position < 8) {
    view.setInt32(position, known[1]!, true);
    view.setInt32(end - 4, known[2]!, true);
    return end;
  }
  let i = 1;
  for (let at = position; at < end - 8; at += 8) view.setFloat64(at, known[i++]!, true);
  view.setFloat64(end - 8, known[i]!, true);
  return end;
}
