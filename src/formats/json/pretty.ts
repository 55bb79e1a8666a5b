import { prettyEntryPoints } from "../../entry/pretty.js";
import { toWriter, toWriterWith } from "./chunk-entry-points.js";
import { toSlice, toSliceWith } from "./entry-points.js";

export const {
  toSlice: toPrettySlice,
  toSliceWith: toPrettySliceWith,
  toWriter: toPrettyWriter,
  toWriterWith: toPrettyWriterWith,
} = prettyEntryPoints({ toSlice, toSliceWith, toWriter, toWriterWith }, 2);
