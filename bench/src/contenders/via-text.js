// Libraries that know only strings get Buffer's conversions, the usual route in Node.

export const readBytesVia = (readText) => (shape) => {
  const read = readText(shape);
  return (bytes) => read(bytes.toString());
};

export const writeBytesVia = (writeText) => (shape) => {
  const write = writeText(shape);
  return (value) => Buffer.from(write(value));
};
