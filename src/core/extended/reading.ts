import type { Access } from "../access.js";
import type { Visitor } from "../deserializer.js";
import { invalidType, unsupported } from "../faults.js";
import type { Decoder, Hint, Token, Want } from "../format.js";
import { Reading } from "../reading.js";
import { ValueKeyAccess } from "./access.js";

/** The count of a container that the type fixes, and that a format which is not self-describing leaves unmarked. */
function fixedLength(want: Want, hint: Hint): number | undefined {
  if (want === "struct") return (hint as string[] | undefined)?.length;
  return want === "seq" ? (hint as number | undefined) : want === "union" ? 1 : undefined;
}

/** Reading for any format: with bytes, native values, keys that are values, or no self-description. */
export class ExtendedReading extends Reading {
  override token(want: Want, hint?: Hint): Token {
    if (want !== "any" && want !== "ignored") return super.token(want, hint);
    this.claim();
    if (!this.selfDescribing)
      throw unsupported(`${this.plans.environment.name} cannot be read without a type`);
    const { position } = this.decoder;
    const token = super.token(want);
    if (token === "native" && want === "ignored") this.native(position);
    return token;
  }

  /** The value behind a `"native"` token, which may wrap another and so counts as a level. */
  native(start: number): unknown {
    const { decoder } = this;
    if (!decoder.readNative) return decoder.value;
    // It is most often a leaf, so it may itself lie one level past the limit.
    this.depth--;
    this.descend(start);
    this.depth++;
    this.pending = true;
    const value = decoder.readNative(this);
    this.pending = false;
    this.depth--;
    return value;
  }

  override access(decoder: Decoder, container: "seq" | "map", length: number | undefined): Access {
    return new ValueKeyAccess(this, decoder, container, length);
  }

  override open(want: Want, hint?: Hint): Token | Access {
    const length = this.selfDescribing ? undefined : fixedLength(want, hint);
    if (length === undefined) return super.open(want, hint);
    this.claim();
    this.pending = false;
    this.descend(this.decoder.position);
    const access = new ValueKeyAccess(this, this.decoder, want === "seq" ? want : "map", length);
    if (want === "struct") access.names = hint as string[];
    return access;
  }

  protected override visitScalar<T>(
    visitor: Visitor<T>,
    want: Want,
    token: Token,
    decoder: Decoder,
    start: number,
  ): T {
    if (token === "bytes") {
      if (visitor.visitBytes) return visitor.visitBytes(decoder.value as Uint8Array);
      throw invalidType(visitor.expecting, "bytes");
    }
    if (token !== "native") return super.visitScalar(visitor, want, token, decoder, start);
    if (visitor.visitNative) return visitor.visitNative(this.native(start));
    throw invalidType(visitor.expecting, decoder.nativeName ?? "a native value");
  }
}
