const isObject = (value) => typeof value === "object" && value !== null;

/**
 * Throws at the first difference. Key order, the sign of zero and `undefined` properties do not
 * count, since correct contenders differ in them. With `integersByValue`, `1n` equals `1`.
 */
export function assertSameValue(actual, expected, { integersByValue = false } = {}) {
  const path = [];

  function compareAt(key, left, right) {
    path.push(key);
    compare(left[key], right[key]);
    path.pop();
  }

  function compare(left, right) {
    if (left === right) return;
    if (integersByValue && Number.isSafeInteger(right) && left === BigInt(right)) return;
    if (!isObject(left) || !isObject(right) || Array.isArray(left) !== Array.isArray(right)) {
      throw new Error(`wrong result at ${["$", ...path].join(".")}`);
    }
    if (Array.isArray(right)) {
      compareAt("length", left, right);
      for (let index = 0; index < right.length; index++) compareAt(index, left, right);
      return;
    }
    for (const key in right) compareAt(key, left, right);
    for (const key in left) if (!Object.hasOwn(right, key)) compareAt(key, left, right);
  }

  compare(actual, expected);
}
