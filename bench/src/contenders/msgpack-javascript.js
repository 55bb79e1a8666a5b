import { Decoder, Encoder } from "@msgpack/msgpack";

// Its documentation advises reusing the instances for speed.
const decoder = new Decoder();
const encoder = new Encoder();

export const readMsgpack = () => (input) => decoder.decode(input.standard);
export const writeMsgpack = () => (value) => encoder.encode(value);
