// Large enough to show in the time, small enough that the neighbours still dominate.
const TYPICAL_OVERRIDDEN_SHARE = 0.1;

/** Every shape below this one, at any depth. */
function descendants(shape) {
  const fields = shape.fields ?? shape.variants?.flatMap((variant) => variant.fields);
  const children = fields?.map((field) => field.shape) ??
    shape.alternatives ?? [shape.inner ?? shape.element ?? shape.value];
  return children.filter(Boolean).flatMap((child) => [child, ...descendants(child)]);
}

export const containsKind = (shape, kind) =>
  [shape, ...descendants(shape)].some((candidate) => candidate.kind === kind);

/** The nested struct that holds closest to a tenth of the document's values, if there is any. */
export function structToOverride(shape) {
  const distance = (struct) => Math.abs(Math.log(struct.share / TYPICAL_OVERRIDDEN_SHARE));
  const structs = descendants(shape).filter((candidate) => candidate.kind === "struct");
  return structs.sort((a, b) => distance(a) - distance(b))[0];
}
