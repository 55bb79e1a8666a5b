import { type PathKey, pathKey, startingAt, within } from "../error.js";
import { duplicateKey, mergedKeys } from "../faults.js";
import type { Decoder } from "../format.js";
import { type Properties, setOwn } from "../properties.js";
import type { Type } from "../type.js";
import type { ReadCursor } from "./read-cursor.js";
import { skipValue } from "./skip.js";
import { Spellings } from "./spellings.js";

/** An open container and the value that is being built from it. */
interface Frame {
  readonly parent: Frame | undefined;
  readonly container: "seq" | "map";
  readonly length: number | undefined;
  index: number;
  key: unknown;
  /** Whether the keys have all been strings, so that `value` is an object and not a `Map`. */
  isPlain: boolean;
  /** Of the keys that are not strings. */
  spellings: Spellings | undefined;
  value: unknown[] | Properties | Map<unknown, unknown>;
}

/** Where keys are values: takes a key that is a string, as most are, or else goes back to `mark`. */
function tryStringKey(decoder: Decoder, mark: unknown): unknown {
  try {
    if (decoder.read("any") === "string") return decoder.value;
  } catch {
    // Reading it as a value meets the same fault, and gives it its place.
  }
  decoder.rewind(mark);
  return undefined;
}

/** Reads the next key of a map. Says whether its value is wanted; if not, it has been skipped. */
function readKey(frame: Frame, cursor: ReadCursor, any: Type, mayTry: boolean): boolean {
  const { decoder, reading } = cursor;
  const start = decoder.position;
  const mark = decoder.readKey ? undefined : decoder.mark();
  const key = decoder.readKey
    ? decoder.readKey()
    : ((mayTry ? tryStringKey(decoder, mark) : undefined) ?? reading.deserialize(any));
  frame.key = key;
  cursor.isDue = true;
  if (typeof key !== "string") {
    if (frame.isPlain) frame.value = new Map(Object.entries(frame.value));
    frame.isPlain = false;
    frame.spellings ??= new Spellings(cursor, false);
    frame.spellings.add(mark);
    if ((frame.value as Map<unknown, unknown>).has(key) && !frame.spellings.isRepeat())
      throw startingAt(mergedKeys("keys"), start);
  }
  const policy = reading.settings.duplicateKeys;
  if (policy === "last") return true;
  const { value } = frame;
  if (!(value instanceof Map ? value.has(key) : Object.hasOwn(value, key as string))) return true;
  if (policy === "error") throw startingAt(duplicateKey(pathKey(key, frame.index)), start);
  skipValue(cursor);
  return false;
}

/** Short arrays are made at their exact size; `push` would reserve room for 17 elements. */
function withElement(array: unknown[], element: unknown, index: number): unknown[] {
  if (index < 2) return index ? [array[0], element] : [element];
  array.push(element);
  return array;
}

/** Builds plain data in a loop, so that only `maxDepth` bounds the nesting. */
export function readPlain(cursor: ReadCursor, any: Type): unknown {
  const { decoder, reading } = cursor;
  const hasBlocks = reading.plans.of(any).deserializers.length > 0;
  // An attempt would pay twice for a key that is read twice.
  const mayTryKeys = !(hasBlocks || decoder.isForwardOnly || cursor.attempts);
  let frame: Frame | undefined;
  /** The innermost frame whose current value is being read. */
  let inside: Frame | undefined;
  let start = 0;
  try {
    for (;;) {
      inside = frame;
      start = decoder.position;
      const token = frame && hasBlocks ? undefined : cursor.token("any");
      let value = decoder.value;
      let isOpening = false;
      if (token === "seq" || token === "map") {
        isOpening = true;
        frame = {
          parent: frame,
          container: token,
          length: value as number | undefined,
          index: 0,
          key: "",
          isPlain: true,
          spellings: undefined,
          value: token === "seq" ? [] : {},
        };
      } else if (token === "null") value = null;
      else if (token === "native") value = cursor.native(start);
      else if (!token) value = reading.deserialize(any);
      for (;;) {
        if (!frame) return value;
        const { container, length } = frame;
        if (!isOpening) {
          if (container === "seq")
            frame.value = withElement(frame.value as unknown[], value, frame.index);
          else if (frame.isPlain) setOwn(frame.value as Properties, frame.key as string, value);
          else (frame.value as Map<unknown, unknown>).set(frame.key, value);
          frame.index++;
        }
        inside = frame.parent;
        if (
          length === undefined ? decoder.hasNext!(container, frame.index) : frame.index < length
        ) {
          cursor.isDue = true;
          if (container === "seq" || readKey(frame, cursor, any, mayTryKeys)) break;
          frame.index++;
          isOpening = true;
          continue;
        }
        cursor.depth--;
        value = frame.value;
        frame = frame.parent;
        isOpening = false;
      }
    }
  } catch (error) {
    const path: PathKey[] = [];
    for (; inside; inside = inside.parent)
      path.push(inside.container === "seq" ? inside.index : pathKey(inside.key, inside.index));
    throw within(startingAt(error, start), path.reverse());
  }
}
