import type { Block } from "../../core/block.js";
import type { Reading } from "../../core/engine/reading.js";
import { within } from "../../core/error.js";
import { LENIENT } from "../../core/leniency.js";
import { DEFAULT } from "../../core/type.js";
import type { ArrayType } from "../../types/array.js";
import { checkArray } from "../../types/sequence.js";
import { BYTE_STRING, ZonDecoder } from "./decoder.js";

/** Zig writes a `[]const u8` as a string, so a sequence of `u8` reads from one too. */
export const byteStrings: Block = {
  is: (type) =>
    (type.kind === "array" || type.kind === "typedArray") &&
    type.element.kind === "int" &&
    type.element.name === "u8",
  deserialize(deserializer, type) {
    const reading = deserializer as Reading;
    const { input, plans } = reading;
    const sequence = plans.of(type).type;
    const { element, length } = sequence as ArrayType;
    reading.unwrapView();
    const isAtString = reading.isAtInput && input instanceof ZonDecoder && input.isAtString;
    // A block for the elements has to see each of them.
    if (!isAtString || plans.of(element).deserializers.length)
      return reading.deserializeDefault(type);
    reading.open("seq", BYTE_STRING);
    reading.noteLenient(LENIENT.kind);
    const bytes = input.value as number[];
    const { guard } = element[DEFAULT];
    if (guard) {
      const faults = reading.collect();
      bytes.forEach((byte, index) => {
        try {
          guard.check(byte, reading);
        } catch (error) {
          if (!faults) throw within(error, index);
          faults.hold(within(error, index));
        }
      });
      faults?.end();
    }
    if (sequence.kind === "array") return checkArray(bytes, length);
    return Reflect.construct(sequence.class!, [bytes]);
  },
  wire: (type) => type,
};
