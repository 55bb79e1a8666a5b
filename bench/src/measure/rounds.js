import { createRandom } from "../random.js";

// Exported so that the optimiser cannot prove the timed calls useless.
export let sink;

/** Reading a character flattens a rope: work that a writer would otherwise leave to its caller. */
export function consume(output) {
  sink = typeof output === "string" ? output.charCodeAt(output.length >> 1) : typeof output;
}

/** Milliseconds per call. An asynchronous `run` is awaited. */
export async function timeCalls(run, input, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const output = run(input);
    consume(output instanceof Promise ? await output : output);
  }
  return (performance.now() - start) / calls;
}

/**
 * Takes one sample from each sampler per round, so that a slow spell of the machine hits them all.
 * The order changes, so that none always inherits the same neighbour's garbage.
 */
export async function interleave(samplers, { minRounds, milliseconds }) {
  const random = createRandom(1);
  const samples = samplers.map(() => []);
  const deadline = performance.now() + milliseconds;
  for (let round = 0; round < minRounds || performance.now() < deadline; round++) {
    for (const index of random.shuffled(samplers.keys())) {
      samples[index].push(await samplers[index]());
    }
  }
  return samples;
}
