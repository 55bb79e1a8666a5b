/**
 * Strict JSON (RFC 8259) with exact integers.
 * @module getty-ts/json
 */
export type { JsonOptions } from "./encoder.js";
export * from "./entry-points.js";
export * from "./pretty.js";
