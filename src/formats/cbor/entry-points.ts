import { defineFormat } from "../../entry/define-format.js";
import { cborFormat } from "./format.js";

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
} = defineFormat(cborFormat);
