import { GettyError } from "getty-ts";

export const utf8 = (text: string) => new TextEncoder().encode(text);

export const utf16le = (text: string) => new Uint8Array(Buffer.from(text, "utf16le"));

export const utf16be = (text: string) => new Uint8Array(Buffer.from(text, "utf16le").swap16());

export const concat = (...parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts));

export function* inChunks<T extends string | Uint8Array>(whole: T, size: number): Generator<T> {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size) as T;
}

/** The input cut in two at every place, and cut at all places at once. */
export function everySplit<T extends string | Uint8Array>(whole: T): T[][] {
  const inTwo = (_: unknown, at: number) => [whole.slice(0, at), whole.slice(at)] as T[];
  return [...Array.from({ length: whole.length + 1 }, inTwo), [...inChunks(whole, 1)]];
}

/** What a caller can tell about an error. Any but a `GettyError` fails the test. */
export function summary(error: unknown) {
  if (!(error instanceof GettyError)) throw error;
  const { code, path, offset, line, column, message } = error;
  return { code, path, offset, line, column, message };
}

/** The items that arrive, and the error that follows them. */
export async function drain<T>(source: AsyncIterable<T>): Promise<{ items: T[]; error?: unknown }> {
  const items: T[] = [];
  try {
    for await (const item of source) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}

export async function itemsOf<T>(source: AsyncIterable<T>): Promise<T[]> {
  const outcome = await drain(source);
  if ("error" in outcome) throw outcome.error;
  return outcome.items;
}

export const textOf = (stream: ReadableStream<Uint8Array>) => new Response(stream).text();

/** A stream that gives `chunks` and then stays silent, like a live feed. */
export function liveFeed<T>(...chunks: T[]) {
  const cancellations: unknown[] = [];
  const stream = new ReadableStream<T>({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
    },
    cancel: (reason) => void cancellations.push(reason),
  });
  return { stream, cancellations };
}

export const pause = (milliseconds = 0) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
