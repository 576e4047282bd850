import { useEffect } from "react";
import { useLibraryPart } from "../explorer/use-library.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { setView, useParam, useViewPart } from "../view/use-view.ts";
import { FROM, listFolders, MAX_LINKED_FOLDERS } from "./needed-folders.ts";
import { useRenamedFolders } from "./use-renamed-folders.ts";

/** For the reader of a link whose library has other folders than those that the link was made with. */
export function LinkedFoldersNotice() {
  useRenamedFolders();
  const [from, setFrom] = useParam(FROM);
  const choices = useViewPart("choices");
  const folders = useLibraryPart((library) => (library.phase === "ready" ? library.folders : null));
  const names = folders?.map((folder) => folder.name) ?? [];
  const missing = from.filter((name) => !names.includes(name));
  // A link names neither single files nor the folders past its limit.
  const hasOthers = from.length < MAX_LINKED_FOLDERS && names.some((name) => name !== "" && !from.includes(name));
  const satisfied = from.length > 0 && missing.length === 0 && (!hasOthers || choices.folder !== undefined);

  useEffect(() => {
    if (satisfied) setFrom([], "replace");
  }, [satisfied, setFrom]);

  if (names.length === 0 || from.length === 0 || satisfied) return null;
  const dismiss = () => setFrom([], "replace");
  if (missing.length > 0) {
    return (
      <Notice onDismiss={dismiss}>
        This link was made with {listFolders(missing)}. Drop {missing.length > 1 ? "them" : "it"} anywhere on this page,
        unless you have {missing.length > 1 ? "them" : "it"} here under another name.
      </Notice>
    );
  }
  const narrow = (
    <Button size="small" onPress={() => setView({ choices: { ...choices, folder: from } })}>
      Leave them out
    </Button>
  );
  return (
    <Notice actions={narrow} onDismiss={dismiss}>
      This link was made with {listFolders(from)}. Your other folders are searched too.
    </Notice>
  );
}
