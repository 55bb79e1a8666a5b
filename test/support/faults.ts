import { GettyError } from "getty-ts";

/** The `GettyError` that `action` throws. Anything else fails the test. */
export function faultOf(action: () => unknown): GettyError {
  try {
    action();
  } catch (error) {
    if (error instanceof GettyError) return error;
    throw error;
  }
  throw new Error("expected a GettyError, but nothing was thrown");
}
