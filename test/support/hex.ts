/** The bytes that hexadecimal digits spell. Spaces and dashes between them are for the eye. */
export function bytesOf(hex: string): Uint8Array {
  const digits = hex.replace(/[\s-]/g, "");
  if (!/^([\da-f]{2})*$/.test(digits)) throw new Error(`not hexadecimal: ${hex}`);
  return new Uint8Array(Buffer.from(digits, "hex"));
}

export const hexOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

/** Hexadecimal digits as `hexOf` gives them. */
export const tight = (hex: string): string => hexOf(bytesOf(hex));
