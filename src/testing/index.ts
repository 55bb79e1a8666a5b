/**
 * Kits for authors of blocks and formats. They throw plain errors, so any test runner will do.
 * @module getty-ts/testing
 */
export type { Capabilities } from "./conformance/capabilities.js";
export { checkFormat, type FormatReport } from "./conformance/check-format.js";
export type { FormatUnderTest } from "./conformance/subject.js";
export { assertTokens, fromTokens, type TokenOptions, toTokens } from "./tokens/entry-points.js";
export type { Token } from "./tokens/token.js";
