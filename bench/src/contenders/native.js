import { readBytesVia, writeBytesVia } from "./via-text.js";

export const readText = () => (text) => JSON.parse(text);
export const writeText = () => (value) => JSON.stringify(value);
export const readBytes = readBytesVia(readText);
export const writeBytes = writeBytesVia(writeText);
