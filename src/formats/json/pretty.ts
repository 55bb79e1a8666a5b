import { prettyEntryPoints } from "../../entry/pretty.js";
import { toWriter, toWriterWith } from "./chunk-entry-points.js";
import { toSlice } from "./entry-points.js";
import { toSliceWith } from "./variant-entry-points.js";

export const {
  toSlice: toPrettySlice,
  toSliceWith: toPrettySliceWith,
  toWriter: toPrettyWriter,
  toWriterWith: toPrettyWriterWith,
} = prettyEntryPoints({ toSlice, toSliceWith, toWriter, toWriterWith }, 2);
