export const readArray =
  () =>
  ({ bytes }) =>
    JSON.parse(bytes.toString());

export const readLines =
  () =>
  ({ bytes }) =>
    bytes
      .toString()
      .split("\n")
      .map((line) => JSON.parse(line));

export const writeArray = () => (items) => [Buffer.from(JSON.stringify(items))];

export const get =
  () =>
  ({ text, path }) =>
    path.reduce((value, key) => value[key], JSON.parse(text));
