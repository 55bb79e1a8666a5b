import { chunkEntryPoints } from "../../entry/chunk-entry-points.js";
import { driver } from "./driver.js";

export const { toWriter, toWriterWith, fromReader, fromReaderWith, fromStream, codec } =
  chunkEntryPoints(driver);
