import { GettyError, toGettyError } from "../../core/error.js";
import { limitExceeded, mismatch, unsupported } from "../../core/faults.js";
import type { Reading } from "../../core/reading.js";
import { defineType } from "../../core/type.js";
import type { Writing } from "../../core/writing.js";
import { any } from "../../types/any/any.js";
import type { CustomType } from "../../types/custom.js";
import { FlatView } from "../../types/struct/flat-view.js";
import { JsonDecoder } from "./decoder.js";
import { JsonEncoder, unicodeEscape } from "./encoder.js";
import { skipValue } from "./inspect/skip.js";

type Member = [key: string, text: string];

/** The encoders of JSON Lines, where a line break in raw text would end the item. */
export const lineEncoders: WeakSet<JsonEncoder> = /* @__PURE__ */ new WeakSet();

function checkFormat({ plans }: Reading | Writing): void {
  const { name } = plans.environment;
  if (name !== "JSON") throw unsupported(`${name} cannot carry json.raw`);
}

const notAKey = (): GettyError => unsupported("json.raw cannot be a key");

/** Checks text that is to be written. Gives its members if it is an object that is being flattened. */
function checkText(text: string, { settings, depth, inlining }: Writing): Member[] | undefined {
  const decoder = new JsonDecoder(text, settings.maxDigits);
  const start = decoder.mark();
  try {
    skipValue(decoder, settings.maxDepth - depth);
    decoder.finish();
    decoder.rewind(start);
    return inlining && decoder.read("ignored") === "map" ? membersOf(decoder) : undefined;
  } catch (thrown) {
    const { code, reason, offset = 0 } = toGettyError(thrown);
    if (reason.startsWith("maxDepth")) throw limitExceeded("maxDepth", settings.maxDepth);
    if (code === "LimitExceeded") throw new GettyError(code, reason);
    throw new GettyError("InvalidValue", "expected the text of one JSON value", {
      hint: `${reason} at index ${offset} of the text`,
    });
  } finally {
    decoder.release();
  }
}

/** Splits an open object that is known to be valid. */
function membersOf(decoder: JsonDecoder): Member[] {
  const members: Member[] = [];
  while (decoder.hasNext("map", members.length)) {
    const key = decoder.readKey();
    const start = decoder.position;
    skipValue(decoder, Infinity);
    members.push([key, decoder.textFrom(start)]);
  }
  return members;
}

function writeRaw(value: unknown, writing: Writing): void {
  checkFormat(writing);
  if (typeof value !== "string") throw mismatch("JSON text in a string", value);
  const members = checkText(value, writing);
  if (members) {
    const map = writing.serializeMap(members.length);
    for (const [key, text] of members) map.serializeEntry(key, text, undefined, raw);
    map.end();
    return;
  }
  const encoder = writing.claim();
  if (encoder !== writing.home) throw notAKey();
  // Any other encoder is that of a trial, which writes nothing.
  if (encoder instanceof JsonEncoder) {
    // In valid JSON these characters occur only inside strings, and line breaks only outside.
    let text = value.replace(/\p{Cs}/gu, unicodeEscape);
    if (encoder.escaped) text = text.replace(encoder.escaped, unicodeEscape);
    if (lineEncoders.has(encoder)) text = text.replace(/[\r\n]/g, " ");
    encoder.output.writeWellFormed(text);
  }
  writing.pending = false;
}

/** Flattened, it takes the members that no field claims, which need not lie together. */
function readUnclaimed(view: FlatView, reading: Reading): string {
  const isWrapped = view.left.length === 1 && view.left[0]!.key === view.valueKey;
  return reading.deserializeMap({
    expecting: "an object",
    visitMap(map) {
      const members: Member[] = [];
      while (map.hasNext()) members.push([map.nextName(), map.nextValue(raw)]);
      if (isWrapped) return members[0]![1];
      return `{${members.map(([key, text]) => `${JSON.stringify(key)}:${text}`).join()}}`;
    },
  });
}

function readRaw(reading: Reading): string {
  checkFormat(reading);
  const { decoder } = reading;
  if (decoder instanceof FlatView) return readUnclaimed(decoder, reading);
  if (!(decoder instanceof JsonDecoder)) throw notAKey();
  const start = decoder.position;
  reading.skipValue();
  return decoder.textFrom(start);
}

/**
 * Any JSON value as its exact source text: the way to decimals and to parsing a part later.
 * Writing checks that the text is one JSON value. In other formats it is `Unsupported`.
 */
export const raw: CustomType<string> = /* @__PURE__ */ defineType(
  { kind: "custom" },
  { own: { wire: () => any }, serialize: writeRaw, deserialize: readRaw },
);
