import { Reading } from "../../core/reading.js";
import { Writing } from "../../core/writing.js";
import { Driver } from "../../entry/driver.js";
import { OutputBuffer } from "../../io/output.js";
import { plansFor } from "../../types/environment.js";
import type { JsonOptions } from "./encoder.js";
import { jsonFormat } from "./format.js";

/** JSON takes the parts of `defineFormat` one by one, so that a bundle holds only those it needs. */
export const driver: Driver<string, JsonOptions> = new Driver(
  jsonFormat,
  plansFor(jsonFormat),
  Reading,
  Writing,
  OutputBuffer,
);
