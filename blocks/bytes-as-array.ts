import * as t from "getty-ts";

const Numbers = /* @__PURE__ */ t.typedArray(Uint8Array);

/** Writes bytes as an array of numbers from 0 to 255. */
export const bytesAsArray: t.Block<Uint8Array> = {
  is: (type) => type.kind === "bytes",
  serialize: (bytes, serializer) => serializer.serialize(bytes, Numbers),
  deserialize: (deserializer) => deserializer.deserialize(Numbers),
  wire: () => Numbers,
};
