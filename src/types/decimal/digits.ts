/** The four ASCII digits of a number below 10,000, as a little-endian word. */
export function fourDigits(value: number): number {
  const hundreds = Math.imul(value, 5243) >>> 19;
  const pairs = hundreds | ((value - hundreds * 100) << 16);
  const tens = (Math.imul(pairs, 103) >>> 10) & 0x000f000f;
  return tens | ((pairs - tens * 10) << 8) | 0x30303030;
}

/** Puts a number below 10^8, and gives the position behind it. It may spoil 3 more bytes. */
export function putDigits(
  view: DataView,
  position: number,
  value: number,
  isPadded?: boolean,
): number {
  const upper = (value / 10000) | 0;
  const lead = isPadded ? upper : upper || value;
  const zeros = isPadded || lead > 999 ? 0 : lead > 99 ? 1 : lead > 9 ? 2 : 3;
  view.setInt32(position, fourDigits(lead) >>> (zeros * 8), true);
  if (!(upper || isPadded)) return position + 4 - zeros;
  view.setInt32(position + 4 - zeros, fourDigits(value - upper * 10000), true);
  return position + 8 - zeros;
}
