import { FilePlus, FolderOpen } from "lucide-react";
import { type ChangeEvent, useRef } from "react";
import { client } from "../explorer/use-library.ts";
import { showOwnLibrary } from "../library/library-address.ts";
import { Button } from "../ui/button.tsx";

/** Only Chromium has the directory picker, so TypeScript's DOM types lack it. */
interface WithPicker extends Window {
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
}

export function ChooseButtons({ verb, primary = false }: { verb: string; primary?: boolean }) {
  const folderInput = useRef<HTMLInputElement>(null);
  const filesInput = useRef<HTMLInputElement>(null);

  function add({ target }: ChangeEvent<HTMLInputElement>) {
    void client.addFiles([...(target.files ?? [])]);
    showOwnLibrary();
    // Without this reset, choosing the same files again would fire no change event.
    target.value = "";
  }

  /**
   * Prefers the directory picker, whose handle lets the page see later edits. It falls back to a file input in frames
   * and in browsers without the picker.
   */
  async function chooseFolder() {
    const { showDirectoryPicker }: WithPicker = window;
    try {
      if (!showDirectoryPicker) return folderInput.current?.click();
      void client.addFolder(await showDirectoryPicker.call(window));
      showOwnLibrary();
    } catch (error) {
      if (!(error instanceof DOMException && error.name === "AbortError")) folderInput.current?.click();
    }
  }

  return (
    <div className="wrap choose-buttons">
      <Button variant={primary ? "primary" : "default"} icon={FolderOpen} onPress={chooseFolder}>
        {verb} a folder
      </Button>
      <Button icon={FilePlus} onPress={() => filesInput.current?.click()}>
        {verb} files or a zip
      </Button>
      <input ref={folderInput} type="file" hidden onChange={add} {...{ webkitdirectory: "" }} />
      {/* It has no `accept`, because iOS greys out every file whose ending it does not know. */}
      <input ref={filesInput} type="file" hidden onChange={add} multiple />
    </div>
  );
}
