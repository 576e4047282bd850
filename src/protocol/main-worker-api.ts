// The API that the main worker offers the page. Only plain data, file handles and ports cross between them.

import type { Remote } from "comlink";
import type { Documents } from "../library/documents.ts";
import type { LibraryService } from "../library/library-service.ts";
import type { Searcher } from "../search/engine/searcher.ts";
import type { CallArguments, CallResults } from "./calls.ts";

/** Options for tests and the benchmark, which the worker gets in its first message. */
export interface MainWorkerOptions {
  /** The size of the pool. */
  readonly workers?: number;
  /** The size of an index above which searches run on the pool. */
  readonly spreadAboveBytes?: number;
}

export interface SentDrop {
  /** `entries` leads to the folder's `PageEntries`. A folder from the directory picker has only its handle. */
  readonly folders: readonly { name: string; handle: FileSystemDirectoryHandle | null; entries: MessagePort | null }[];
  /** A path has folders in it when a folder was chosen in a file input. */
  readonly files: readonly { readonly path: string; readonly file: File }[];
}

export type SearchName = keyof Searcher;
export type SearchArguments = CallArguments<Searcher>;
export type SearchResults = CallResults<Searcher>;

export type ReadName = keyof Documents;
export type ReadArguments = CallArguments<Documents>;
export type ReadResults = CallResults<Documents>;

/** The methods of `LibraryService` that the page calls directly. */
export type LibraryCommands = Omit<LibraryService, "searcher" | "documents" | "add">;

export interface MainWorkerApi {
  readonly library: LibraryCommands;
  /** Calls a method of the `Searcher`. `id` is chosen by the caller, for `cancelSearch`. */
  search<Name extends SearchName>(id: number, name: Name, args: SearchArguments[Name]): Promise<SearchResults[Name]>;
  cancelSearch(id: number): void;
  read<Name extends ReadName>(name: Name, args: ReadArguments[Name]): Promise<ReadResults[Name]>;
  add(drop: SentDrop): Promise<void>;
}

/** The main worker's API as the page sees it, where every call returns a promise. */
export interface RemoteMainWorker extends Omit<MainWorkerApi, "library" | "cancelSearch"> {
  readonly library: Remote<LibraryCommands>;
  cancelSearch(id: number): Promise<void>;
}
