/**
 * Plain data in memory as a format, and tools for such data.
 * @module getty-ts/value
 */
export { fromValue, toValue } from "./convert.js";
