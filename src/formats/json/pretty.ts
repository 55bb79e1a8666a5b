import { prettyEntryPoints } from "../../entry/pretty.js";
import { toSlice, toSliceWith, toWriter, toWriterWith } from "./entry-points.js";

export const {
  toSlice: toPrettySlice,
  toSliceWith: toPrettySliceWith,
  toWriter: toPrettyWriter,
  toWriterWith: toPrettyWriterWith,
} = prettyEntryPoints({ toSlice, toSliceWith, toWriter, toWriterWith }, 2);
