import { isInteger, parse } from "lossless-json";

function parseNumber(literal) {
  const number = Number(literal);
  return Math.abs(number) > Number.MAX_SAFE_INTEGER && isInteger(literal)
    ? BigInt(literal)
    : number;
}

export const readText = () => (text) => parse(text, undefined, { parseNumber: Number });
export const readExact = () => (text) => parse(text, undefined, { parseNumber });
