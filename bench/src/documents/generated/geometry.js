import { phrase } from "./vocabulary.js";

function ring(random) {
  // Surveyed outlines are rounded; reprojected ones carry every digit of a double.
  const round = random.chance(0.5) ? (degrees) => Number(degrees.toFixed(6)) : Number;
  let position = [random.decimal(-170, 170, 3), random.decimal(-70, 70, 3)];
  return random.list(4, 200, () => {
    position = position.map((degrees) => degrees + (random.fraction() - 0.5) / 50);
    return position.map(round);
  });
}

/** GeoJSON: almost nothing but short arrays of doubles. */
export const geometry = (random) => ({
  type: "FeatureCollection",
  features: random.list(120, 120, () => ({
    type: "Feature",
    properties: { name: phrase(random, 1, 3), area: random.decimal(0, 9000, 3) },
    geometry: { type: "Polygon", coordinates: random.list(1, 3, () => ring(random)) },
  })),
});
