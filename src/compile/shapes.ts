import type { Descriptor } from "../core/type.js";

type Container = Descriptor & { kind: "struct" | "array" | "tuple" | "record" };

/** Past this many fields a function is too large for engines to optimise. */
const MAX_FIELDS = 256;

/** Whether a type gets functions of its own. Others are inlined or left to the visitor route. */
export function isCompilable(type: Descriptor): type is Container {
  if (type.kind !== "struct") return ["array", "tuple", "record"].includes(type.kind);
  const { flattening, members } = type.layout;
  return !flattening && members.length <= MAX_FIELDS && !members.some((member) => member.inherited);
}

/** For an optional field that is present, the type of its value. */
export function presentInner(type: Descriptor): Descriptor | undefined {
  return type.kind === "optional" && "present" in type ? type.inner : undefined;
}

/** The first few constants of a type, as the wire has them and as memory does. */
export function constantsOf(type: Descriptor): [wire: string | null, held: unknown][] {
  if (type.kind === "enum")
    return type.members.slice(0, 32).map(({ name, value }) => [name, value]);
  // A union's tag has `key` for what memory holds.
  const { value = type.kind === "null" ? null : 0, key = value } = type as {
    value?: unknown;
    key?: unknown;
  };
  return typeof value === "string" || value === null ? [[value, key]] : [];
}
