import { Access } from "../../core/access.js";
import { type PathKey, startingAt, within } from "../../core/error.js";
import type { Reading } from "../../core/reading.js";
import type { Type } from "../../core/type.js";
import { type Properties, replacesKey, setOwn } from "../entries.js";

/** An open container and the value that is being built from it. */
class Frame extends Access {
  value: unknown[] | Properties | Map<unknown, unknown> = this.container === "seq" ? [] : {};
  /** The key itself, where `key` has it as a step of a path. */
  entryKey: unknown;
  parent: Frame | undefined;

  /** Moves to the next value to build, if there is one. */
  seek(any: Type): boolean {
    while (this.hasNext()) {
      if (this.container === "seq") {
        this.key = this.index;
        return true;
      }
      const key = this.decoder.readKey ? this.nextName() : this.nextKey(any);
      if (typeof key !== "string" && !(this.value instanceof Map))
        this.value = new Map(Object.entries(this.value));
      const { value } = this;
      this.entryKey = key;
      if (this.reading.settings.duplicateKeys === "last") return true;
      if (
        !(value instanceof Map ? value.has(key) : Object.hasOwn(value, key as string)) ||
        replacesKey(this)
      )
        return true;
    }
    return false;
  }

  add(item: unknown): void {
    const { value } = this;
    if (this.container === "seq") (value as unknown[]).push(item);
    else if (value instanceof Map) value.set(this.entryKey, item);
    else setOwn(value as Properties, this.entryKey as string, item);
    this.advance();
  }
}

/** Builds plain data in a loop, so that only `maxDepth` bounds the nesting. */
export function readAny(reading: Reading, any: Type): unknown {
  const hasBlocks = reading.plans.of(any).deserializers.length > 0;
  let frame: Frame | undefined;
  /** The innermost frame whose current value is being read. */
  let inside: Frame | undefined;
  let start = 0;
  try {
    for (;;) {
      const { decoder } = reading;
      let value: unknown;
      let isOpen = false;
      inside = frame;
      start = decoder.position;
      if (frame && hasBlocks) value = reading.deserialize(any);
      else {
        const token = reading.token("any");
        isOpen = token === "seq" || token === "map";
        if (isOpen) {
          const opened = new Frame(
            reading,
            decoder,
            token as "seq" | "map",
            decoder.value as number | undefined,
          );
          opened.parent = frame;
          frame = opened;
        } else
          value =
            token === "null" ? null : token === "native" ? reading.native(start) : decoder.value;
      }
      for (;;) {
        if (!frame) return value;
        if (!isOpen) frame.add(value);
        inside = frame.parent;
        if (frame.seek(any)) break;
        reading.depth--;
        value = frame.value;
        frame = frame.parent;
        isOpen = false;
      }
      reading.pending = true;
    }
  } catch (error) {
    const path: PathKey[] = [];
    for (; inside; inside = inside.parent) path.push(inside.key!);
    throw within(startingAt(error, start), path.reverse());
  }
}
