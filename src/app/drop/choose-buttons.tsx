import { FilePlus, FolderOpen } from "lucide-react";
import { type ChangeEvent, useRef } from "react";
import { client } from "../explorer/use-library.ts";
import { showOwnLibrary } from "../library/library-address.ts";
import { Button } from "../ui/button.tsx";
import "./choose-buttons.css";

/** Plain inputs work in every browser, and Chromium's directory picker leaves out names such as `why?.adoc`. */
export function ChooseButtons({ verb, primary = false }: { verb: string; primary?: boolean }) {
  const folderInput = useRef<HTMLInputElement>(null);
  const filesInput = useRef<HTMLInputElement>(null);

  function add({ target }: ChangeEvent<HTMLInputElement>) {
    void client.addFiles([...(target.files ?? [])]);
    showOwnLibrary();
    // Otherwise choosing the same files again would be no change.
    target.value = "";
  }

  return (
    <div className="choose-buttons">
      <Button variant={primary ? "primary" : "default"} icon={FolderOpen} onPress={() => folderInput.current?.click()}>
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
