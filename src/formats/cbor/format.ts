import type { Format } from "../../entry/format.js";
import { nativeDates } from "../../io/binary/time.js";
import { CborDecoder } from "./decoder.js";
import { DeterministicEncoder } from "./deterministic.js";
import { CborEncoder } from "./encoder.js";

export const cborFormat: Format<Uint8Array> = {
  name: "CBOR",
  humanReadable: false,
  blocks: [nativeDates],
  createEncoder: (output, { sortKeys }) =>
    sortKeys ? new DeterministicEncoder(output) : new CborEncoder(output),
  createDecoder: (input, { maxDigits }) => new CborDecoder(input, maxDigits),
};
