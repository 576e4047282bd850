import { useLibraryPart } from "../explorer/use-library.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";

const NO_FILES: readonly string[] = [];

/** Returns the names of the documents that were dropped without a folder, or undefined until they are known. */
export function useSingleFiles(): readonly string[] | undefined {
  const hasSome = useLibraryPart(({ folders }) => folders.some(({ name }) => name === ""));
  const { data } = useWorkerQuery(["singleFiles"], (client) => client.read("singleFiles", []), { enabled: hasSome });
  return hasSome ? data : NO_FILES;
}
