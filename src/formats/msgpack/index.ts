/**
 * MessagePack, in the standard forms that any peer reads.
 * @module getty-ts/msgpack
 */
export * from "./entry-points.js";
export { Extension } from "./extension.js";
export * from "./sequence.js";
