import { isNativeAccelerationEnabled, Packr } from "msgpackr";

if (!isNativeAccelerationEnabled) throw new Error("msgpackr's native add-on did not load");

// Without `int64AsType` a 64-bit integer would be a bigint, however small.
const standard = new Packr({ useRecords: false, int64AsType: "number" });
const records = new Packr({ useRecords: true, int64AsType: "number" });

export const readMsgpack = () => (input) => standard.unpack(input.standard);
export const writeMsgpack = () => (value) => standard.pack(value);
export const readRecords = () => (input) => records.unpack(input.records);
export const writeRecords = () => (value) => records.pack(value);
