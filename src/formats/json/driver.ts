import { Driver } from "../../entry/driver.js";
import type { JsonOptions } from "./encoder.js";
import { jsonFormat } from "./format.js";

/** JSON takes the two halves of `defineFormat` one by one, so that a bundle can leave one out. */
export const driver: Driver<string, JsonOptions> = new Driver(jsonFormat);
