import { sliceEntryPoints } from "../../entry/slice-entry-points.js";
import { driver } from "./driver.js";

export const { toSlice, toSliceWith, toBytes, fromSlice, fromSliceWith, tryFromSlice } =
  sliceEntryPoints(driver);
