import { variantEntryPoints } from "../../entry/slice-entry-points.js";
import { driver } from "./driver.js";

export const { toSliceWith, toBytes, fromSliceWith, tryFromSlice } = variantEntryPoints(driver);
