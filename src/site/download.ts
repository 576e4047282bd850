import { type Bytes, bytesOf } from "../util/bytes.ts";
import { Fault } from "../util/faults.ts";

type ChunkTest = (bytes: Bytes) => boolean | Promise<boolean>;

/**
 * Fetches a chunk's compressed bytes. Its name stands for its content, so a cached response of any age will do. If that
 * fails `isSound`, as one cached during an upload may, the cache is bypassed and replaced.
 */
export function downloadChunk(url: URL, isSound: ChunkTest): Promise<Bytes> {
  return request(url, isSound, "force-cache").catch(() => request(url, isSound, "reload"));
}

async function request(url: URL, isSound: ChunkTest, cache: RequestCache): Promise<Bytes> {
  const fault = (cause: string) =>
    new Fault(`A part of this site’s index (${url.pathname.split("/").slice(-2).join("/")}) ${cause}.`);
  const unreachable = () => Promise.reject(fault("could not be fetched: you are offline, or the host does not answer"));
  const response = await fetch(url, { cache }).catch(unreachable);
  if (response.status === 404)
    throw fault("is missing. If the site has been built again since you opened it, reload the page");
  if (!response.ok) throw fault(`could not be fetched: the host answered with status ${response.status}`);
  const bytes = await bytesOf(response).catch(unreachable);
  if (!(await isSound(bytes))) throw fault("is damaged");
  return bytes;
}

export function decompress(bytes: Bytes): Promise<Bytes> {
  return bytesOf(new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))));
}
