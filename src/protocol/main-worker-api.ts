// What the page calls in the main worker. Only plain data, handles and ports cross.

import type { Remote } from "comlink";
import type { Documents } from "../library/documents.ts";
import type { LibraryService } from "../library/library-service.ts";
import type { Searcher } from "../search/engine/searcher.ts";
import type { CallArguments, CallResults } from "./calls.ts";

/** For tests and the benchmark. The worker gets them in its first message. */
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

/** The part of the service that the page calls as it is. */
export type LibraryCommands = Pick<
  LibraryService,
  | "open"
  | "expectDrop"
  | "handleOf"
  | "refreshFolder"
  | "rescan"
  | "keepOffline"
  | "removeFolder"
  | "answerQuestion"
  | "cancelLoad"
  | "exportZip"
  | "changeSettings"
  | "storeSettings"
  | "applyAttributes"
  | "setLinkedAttributes"
  | "say"
>;

export interface MainWorkerApi {
  readonly library: LibraryCommands;
  search<Name extends SearchName>(id: number, name: Name, args: SearchArguments[Name]): Promise<SearchResults[Name]>;
  cancelSearch(id: number): void;
  read<Name extends ReadName>(name: Name, args: ReadArguments[Name]): Promise<ReadResults[Name]>;
  add(drop: SentDrop): Promise<void>;
}

/** The main worker as the page sees it, where every call answers later. */
export interface RemoteMainWorker extends Omit<MainWorkerApi, "library" | "cancelSearch"> {
  readonly library: Remote<LibraryCommands>;
  cancelSearch(id: number): Promise<void>;
}
