import { GettyError } from "../../core/error.js";
import { utf8Decoder } from "../text.js";

/** Decodes UTF-8, and refuses what is not. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string {
  try {
    return utf8Decoder.decode(bytes.subarray(start, end));
  } catch (error) {
    if ((error as Error).name !== "TypeError") throw error;
    throw new GettyError("Encoding", "invalid UTF-8");
  }
}
