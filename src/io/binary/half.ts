/** The number that IEEE 754 half-precision bits stand for. */
export function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  let magnitude = fraction ? Number.NaN : Infinity;
  if (exponent === 0) magnitude = fraction * 2 ** -24;
  else if (exponent < 0x1f) magnitude = (fraction + 0x400) * 2 ** (exponent - 25);
  return bits & 0x8000 ? -magnitude : magnitude;
}

/** The bits of the nearest half, ties to even. It rounds once: by way of a single it would twice. */
export function toHalf(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude >= 65520) return sign | 0x7c00;
  // The spacing of halves is 2^-24 below 2^-13, and doubles with each power of two from there.
  const doublings = Math.max(0, 31 - Math.clz32(magnitude * 2 ** 14));
  const steps = (magnitude * 2 ** 24) / (1 << doublings);
  // Adding 2^52 leaves no room for a fraction, so the hardware rounds to even.
  return sign | ((doublings << 10) + (steps + 2 ** 52 - 2 ** 52));
}
