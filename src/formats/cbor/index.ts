/**
 * CBOR (RFC 8949), with exact integers of any size and a deterministic encoding.
 * @module getty-ts/cbor
 */
export * from "./entry-points.js";
export * from "./sequence.js";
export { Simple, Tagged } from "./values.js";
