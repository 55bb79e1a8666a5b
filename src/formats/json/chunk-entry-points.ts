import { allEntryPoints } from "../../entry/all-entry-points.js";
import { driver } from "./driver.js";

export const { toWriter, toWriterWith, fromReader, fromReaderWith, fromStream, codec } =
  allEntryPoints(driver);
