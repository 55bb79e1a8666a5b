import { type PathKey, within } from "../../core/error.js";
import { DEFAULT_WIDTH } from "../../core/format.js";
import { cycle, type Writing } from "../../core/writing.js";
import type { Properties } from "../entries.js";

interface Frame {
  readonly source: unknown;
  readonly keys: string[] | undefined;
  readonly values: unknown[];
  readonly length: number;
  index: number;
}

/** Beyond this depth one ancestor is compared instead of all, which still meets any cycle. */
const SCANNED_DEPTH = 64;

/** An array or an object that has no class and no `toJSON`. */
export function isPlainContainer(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype || !prototype || prototype === Array.prototype) &&
    typeof (value as Properties).toJSON !== "function"
  );
}

function frameFor(source: object): Frame {
  if (Array.isArray(source))
    return { source, keys: undefined, values: source, length: source.length, index: 0 };
  let keys = Object.keys(source);
  let values: unknown[] = Object.values(source);
  if (values.includes(undefined)) {
    keys = keys.filter((_, i) => values[i] !== undefined);
    values = values.filter((value) => value !== undefined);
  }
  return { source, keys, values, length: values.length, index: 0 };
}

/**
 * Writes plain data that no block matches, in a loop, so that only `maxDepth` bounds the nesting.
 * Anything else inside it goes back through `writing`.
 */
export function writePlain(root: object, writing: Writing): void {
  const encoder = writing.claim();
  const stack: Frame[] = [];
  let frame: Frame | undefined;
  let value: unknown = root;
  try {
    for (;;) {
      if (typeof value === "string") encoder.writeString(value);
      else if (typeof value === "number") {
        if (Number.isSafeInteger(value) && !Object.is(value, -0))
          encoder.writeInt(value, DEFAULT_WIDTH);
        else encoder.writeFloat(value, 64);
      } else if (typeof value === "boolean") encoder.writeBool(value);
      else if (value === null) encoder.writeNull();
      else if (typeof value === "object" && isPlainContainer(value)) {
        const depth = stack.length;
        if (depth > SCANNED_DEPTH && stack[depth >> 1]!.source === value) throw cycle();
        if (depth <= SCANNED_DEPTH)
          for (let i = 0; i < depth; i++) if (stack[i]!.source === value) throw cycle();
        frame = frameFor(value);
        writing.descend();
        encoder.begin(frame.keys ? "map" : "seq", frame.length);
        stack.push(frame);
      } else {
        writing.pending = true;
        writing.serialize(value);
      }
      while (frame!.index === frame!.length) {
        stack.pop();
        encoder.end(frame!.keys ? "map" : "seq", frame!.length);
        writing.depth--;
        if (!stack.length) return;
        frame = stack[stack.length - 1];
      }
      const { keys, values } = frame!;
      const index = frame!.index++;
      if (keys && encoder.writeKey) encoder.writeKey(keys[index]!, index);
      else {
        encoder.beginElement?.(index);
        if (keys) encoder.writeString(keys[index]!);
      }
      value = values[index];
    }
  } catch (error) {
    throw within(
      error,
      stack.map(({ keys, index }): PathKey => keys?.[index - 1] ?? index - 1),
    );
  }
}
