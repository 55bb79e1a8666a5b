/**
 * One order that agrees with every order seen, if there is one: the order in which the producer
 * declared its fields. Where the samples contradict each other, the key seen first goes first.
 */
export function mergeKeyOrders(orders) {
  const predecessors = new Map();
  for (const keys of orders) {
    keys.forEach((key, index) => {
      if (!predecessors.has(key)) predecessors.set(key, new Set());
      if (index > 0) predecessors.get(key).add(keys[index - 1]);
    });
  }

  const merged = new Set();
  const isReady = (key) => [...predecessors.get(key)].every((earlier) => merged.has(earlier));
  while (merged.size < predecessors.size) {
    const remaining = [...predecessors.keys()].filter((key) => !merged.has(key));
    merged.add(remaining.find(isReady) ?? remaining[0]);
  }
  return [...merged];
}
