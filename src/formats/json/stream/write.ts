import { limitExceeded } from "../../../core/faults.js";
import type { Infer, Type, TypeLike } from "../../../core/type.js";
import { type StreamOptions, setUp } from "../../../entry/stream/options.js";
import type { Items } from "../../../entry/stream/upstream.js";
import { writeItems } from "../../../entry/stream/write-items.js";
import { any } from "../../../types/any/any.js";
import { JsonEncoder, type JsonOptions } from "../encoder.js";
import { jsonFormat } from "../format.js";
import { lineEncoders } from "../raw.js";

/**
 * Writes items as one JSON array, taking them only as fast as the stream is read. After a fault
 * the items before it are delivered and the array stays open. Cancelling the stream ends `items`.
 */
export function writeArray<S extends TypeLike = Type>(
  items: Items<Infer<S>>,
  type?: S,
  options?: StreamOptions & JsonOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const setup = setUp<StreamOptions & JsonOptions>(jsonFormat, type ?? any, options);
  return writeItems(items, setup, (output) => {
    const { maxDepth } = setup.settings;
    if (maxDepth < 1) throw limitExceeded("maxDepth", maxDepth);
    const encoder = new JsonEncoder(output, setup.settings);
    encoder.begin("seq");
    return {
      encoder,
      depth: 1,
      before: (index) => encoder.beginElement(index),
      close: (count) => encoder.end("seq", count),
    };
  });
}

/** Writes items as JSON Lines, each compact and ended by a line feed. Otherwise as `writeArray`. */
export function writeLines<S extends TypeLike = Type>(
  items: Items<Infer<S>>,
  type?: S,
  options?: StreamOptions & Omit<JsonOptions, "indent">,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const setup = setUp<StreamOptions & JsonOptions>(jsonFormat, type ?? any, options);
  return writeItems(items, setup, (output) => {
    const encoder = new JsonEncoder(output, { ...setup.settings, indent: undefined });
    lineEncoders.add(encoder);
    return { encoder, depth: 0, after: () => output.writeByte(0x0a) };
  });
}
