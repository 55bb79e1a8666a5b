import { GettyError, type Options, type TypeLike } from "getty-ts";
import * as json from "getty-ts/json";

/** The `GettyError` that `action` throws. Anything else, or one with no stack, fails the test. */
export function faultOf(action: () => unknown): GettyError {
  try {
    action();
  } catch (error) {
    if (error instanceof GettyError) {
      if (!error.stack?.includes("\n    at ")) throw new Error(`no stack: ${error.message}`);
      return error;
    }
    throw error;
  }
  throw new Error("expected a GettyError, but nothing was thrown");
}

/** Each issue of an error as its code and its path, such as `Overflow list.0`. */
export const listed = ({ issues }: GettyError) =>
  issues.map(({ code, path }) => `${code} ${path.join(".")}`.trim());

/** Every issue of writing a value as JSON. */
export const faultsWriting = (value: unknown, type: TypeLike, options?: Options) =>
  listed(faultOf(() => json.toSlice(value as never, type, { errors: "all", ...options })));
