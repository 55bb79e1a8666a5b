import { json, t } from "../library.js";
import { toExactType, toType, toTypeWithBlock } from "./getty-type.js";

const UNCOMPILED = { compile: false };

const reader = (type, options) => (input) => json.fromSlice(type, input, options);
const writer = (type, options) => (value) => json.toSlice(value, type, options);

export const readText = (shape) => reader(toType(shape));
export const readBytes = readText;
export const readExact = (shape) => reader(toExactType(shape));
export const readUntyped = () => reader(t.any);
export const readUncompiled = (shape) => reader(toType(shape), UNCOMPILED);

export const writeText = (shape) => writer(toType(shape));
export const writeUntyped = () => (value) => json.toSlice(value);
export const writeUncompiled = (shape) => writer(toType(shape), UNCOMPILED);

export function writeBytes(shape) {
  const type = toType(shape);
  return (value) => json.toBytes(value, type);
}

export function readWithBlock(shape) {
  const { type, createBlock } = toTypeWithBlock(shape);
  const block = createBlock();
  return (text) => json.fromSliceWith(type, text, block);
}

export function writeWithBlock(shape) {
  const { type, createBlock } = toTypeWithBlock(shape);
  const block = createBlock();
  return (value) => json.toSliceWith(value, block, type);
}

export function readWithInlineBlock(shape, options) {
  const { type, createBlock } = toTypeWithBlock(shape);
  return (text) => json.fromSliceWith(type, text, createBlock(), options);
}

export function writeWithInlineBlock(shape, options) {
  const { type, createBlock } = toTypeWithBlock(shape);
  return (value) => json.toSliceWith(value, createBlock(), type, options);
}

export const readWithInlineBlockUncompiled = (shape) => readWithInlineBlock(shape, UNCOMPILED);
export const writeWithInlineBlockUncompiled = (shape) => writeWithInlineBlock(shape, UNCOMPILED);
