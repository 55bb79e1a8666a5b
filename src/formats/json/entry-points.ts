import { plainEntryPoints } from "../../entry/slice-entry-points.js";
import { driver } from "./driver.js";

export const { toSlice, fromSlice } = plainEntryPoints(driver);
