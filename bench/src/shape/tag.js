import { groupBy } from "../group-by.js";

const MAX_VARIANTS = 32;
// With fewer samples, any string field would seem to predict the other keys.
const MIN_MEAN_SAMPLES_PER_VARIANT = 8;

const fieldOf = (object, key) => object.entries.find((entry) => entry.key === key)?.value;

/** Finds a string field whose value decides which other keys an object has. */
export function findTag(objects) {
  for (const { key: tag } of objects[0].entries) {
    if (!objects.every((object) => fieldOf(object, tag)?.kind === "string")) continue;
    const objectsByVariant = groupBy(objects, (object) => JSON.parse(fieldOf(object, tag).literal));
    if (areVariants([...objectsByVariant.values()], objects)) return { tag, objectsByVariant };
  }
  return undefined;
}

function areVariants(groups, objects) {
  const limit = Math.min(MAX_VARIANTS, objects.length / MIN_MEAN_SAMPLES_PER_VARIANT);
  if (groups.length < 2 || groups.length > limit) return false;
  const hasOwnKey = (group) =>
    group[0].entries.some(({ key }) => {
      const hasKey = (object) => fieldOf(object, key) !== undefined;
      return group.every(hasKey) && objects.filter(hasKey).length === group.length;
    });
  return groups.filter(hasOwnKey).length >= groups.length / 2;
}
