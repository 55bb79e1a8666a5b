import type { Format } from "../../entry/format.js";
import { nativeDates } from "../../io/binary/time.js";
import { MsgpackDecoder } from "./decoder.js";
import { MsgpackEncoder } from "./encoder.js";

export const msgpackFormat: Format<Uint8Array> = {
  name: "MessagePack",
  humanReadable: false,
  blocks: [nativeDates],
  createEncoder: (output) => new MsgpackEncoder(output),
  createDecoder: (input) => new MsgpackDecoder(input),
};
