import { Encoder, isNativeAccelerationEnabled } from "cbor-x";

if (!isNativeAccelerationEnabled) throw new Error("cbor-x's native add-on did not load");

const standard = new Encoder({ useRecords: false, mapsAsObjects: true });

export const readCbor = () => (input) => standard.decode(input.standard);
export const writeCbor = () => (value) => standard.encode(value);
