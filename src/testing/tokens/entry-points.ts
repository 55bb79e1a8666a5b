import { finishError, toGettyError } from "../../core/error.js";
import { ExtendedReading } from "../../core/extended/reading.js";
import { ExtendedWriting } from "../../core/extended/writing.js";
import { type Options, type Settings, settingsFrom } from "../../core/options.js";
import type { Plans } from "../../core/plan.js";
import type { Infer, Type, TypeLike } from "../../core/type.js";
import { plansFor } from "../../types/environment.js";
import { withPositionalDefaults } from "../../types/positional.js";
import { assertSame } from "../show.js";
import { recorder } from "./recorder.js";
import { Replayer } from "./replayer.js";
import type { Token } from "./token.js";

/** The common options, and which sort of format the tokens stand in for. */
export interface TokenOptions extends Options {
  /** What blocks see as `humanReadable`. Default: true. */
  readonly humanReadable?: boolean | undefined;
  /** False stores no field names, and numbers for enums and variants. Default: true. */
  readonly selfDescribing?: boolean | undefined;
  /** Record each number's width. Without `selfDescribing`, reading must ask for the same one. */
  readonly widths?: boolean | undefined;
}

function call<T>(options: TokenOptions, action: (plans: Plans, settings: Settings) => T): T {
  const { humanReadable = true, selfDescribing = true } = options;
  try {
    const plans = plansFor(
      withPositionalDefaults({ name: "the token format", humanReadable, selfDescribing }),
    );
    return action(plans.with(options.blocks), settingsFrom(options));
  } catch (error) {
    throw finishError(toGettyError(error));
  }
}

/** The tokens that a value is written as. Without a `type`, it is `t.any`. */
export function toTokens<S extends TypeLike = Type>(
  value: Infer<S>,
  type?: S,
  options: TokenOptions = {},
): Token[] {
  const tokens: Token[] = [];
  const encoder = recorder(tokens, options.selfDescribing ?? true, options.widths ?? false);
  call(options, (plans, settings) =>
    new ExtendedWriting(plans, settings, encoder).serialize(value, type),
  );
  return tokens;
}

/** Reads a value from tokens. An error's `offset` is the index of a token. */
export function fromTokens<S extends TypeLike>(
  type: S,
  tokens: readonly Token[],
  options: TokenOptions = {},
): Infer<S> {
  return call(options, (plans, settings) => {
    const decoder = new Replayer(tokens, options.selfDescribing ?? true);
    const value = new ExtendedReading(plans, settings, decoder).deserialize(type);
    decoder.finish();
    return value;
  });
}

/** Throws unless `value` is written as exactly these tokens, and they read as an equal value. */
export function assertTokens<S extends TypeLike>(
  value: Infer<S>,
  type: S,
  tokens: readonly Token[],
  options: TokenOptions = {},
): void {
  const expected = tokens.map((token) =>
    // An integer is the same token as a number and as a bigint.
    typeof token === "object" && "int" in token && Number.isSafeInteger(Number(token.int))
      ? { ...token, int: Number(token.int) }
      : token,
  );
  assertSame(toTokens(value, type, options), expected, "writing");
  const read = fromTokens(type, tokens, options);
  assertSame(read, value, "reading");
  // Private fields cannot be compared, but they show in what is written.
  assertSame(toTokens(read, type, options), expected, "writing what was read");
}
