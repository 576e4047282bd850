import { useEffect } from "react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { Notice } from "../ui/notice.tsx";
import { updateAddress } from "../view/address.ts";
import { setView, useParam, useViewPart } from "../view/use-view.ts";
import { FROM, FROM_FILES, listSources, MAX_LINKED_NAMES } from "./needed-sources.ts";
import { useRenamedFolders } from "./use-renamed-folders.ts";
import { useSingleFiles } from "./use-single-files.ts";

function forgetSources(): void {
  updateAddress((params) => {
    FROM.write(params, []);
    FROM_FILES.write(params, []);
  }, "replace");
}

/** Tells the reader of a link if their library lacks a folder or file that the link was made with, or has others. */
export function LinkedFoldersNotice() {
  useRenamedFolders();
  const [from] = useParam(FROM);
  const [fromFiles] = useParam(FROM_FILES);
  const choices = useViewPart("choices");
  const folders = useLibraryPart((library) => (library.phase === "ready" ? library.folders : null));
  const singleFiles = useSingleFiles();
  const names = folders?.map((folder) => folder.name) ?? [];
  const missing = {
    folders: from.filter((name) => !names.includes(name)),
    files: fromFiles.filter((name) => !singleFiles?.includes(name)),
  };
  const missingCount = missing.folders.length + missing.files.length;
  // A folder filter cannot keep single files, and a link at its limit may have been made with further folders.
  const canNarrow = from.length < MAX_LINKED_NAMES && fromFiles.length === 0 && choices.folder === undefined;
  const hasOthers = canNarrow && names.some((name) => name !== "" && !from.includes(name));
  const isLink = from.length + fromFiles.length > 0;
  const satisfied = isLink && missingCount === 0 && !hasOthers;

  useEffect(() => {
    if (satisfied) forgetSources();
  }, [satisfied]);

  if (names.length === 0 || !singleFiles || !isLink || satisfied) return null;
  if (missingCount > 0) {
    const them = missingCount > 1 ? "them" : "it";
    return (
      <Notice onDismiss={forgetSources}>
        This link was made with {listSources(missing)}. Drop {them} anywhere on this page, unless you have {them} here
        under another name.
      </Notice>
    );
  }
  const narrow = { label: "Leave them out", run: () => setView({ choices: { ...choices, folder: from } }) };
  return (
    <Notice actions={[narrow]} onDismiss={forgetSources}>
      This link was made with {listSources({ folders: from })}. Your other folders are searched too.
    </Notice>
  );
}
