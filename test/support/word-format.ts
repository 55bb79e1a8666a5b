import * as t from "getty-ts";

/** The least of text formats: one bare string. */
export function wordFormat(traits: Pick<t.Format, "blocks"> = {}): t.EntryPoints {
  const refuse = (): never => {
    throw new t.GettyError("Unsupported", "a word is a string");
  };
  return t.defineFormat({
    name: "words",
    humanReadable: true,
    ...traits,
    createEncoder: (output) => ({
      writeString: (value) => output.writeText(value),
      writeNull: refuse,
      writeBool: refuse,
      writeInt: refuse,
      writeFloat: refuse,
      begin: refuse,
      end: refuse,
    }),
    createDecoder: (value) => ({
      position: 0,
      value,
      read: () => "string",
      mark() {},
      rewind() {},
    }),
  });
}
