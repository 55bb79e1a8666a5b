import { defineFormat } from "../../entry/define-format.js";
import { s2sFormat } from "./format.js";

export const {
  toSlice,
  toSliceWith,
  toWriter,
  toWriterWith,
  toBytes,
  fromSlice,
  fromSliceWith,
  tryFromSlice,
  fromReader,
  fromReaderWith,
  fromStream,
  codec,
} = defineFormat(s2sFormat);
