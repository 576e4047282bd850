import { Folder, RefreshCw, SquarePen, Trash2 } from "lucide-react";
import { useState } from "react";
import type { FolderInfo } from "../../protocol/types.ts";
import { formatBytes, formatNumber, plural } from "../../util/format.ts";
import { EditorDialog } from "../editor/location.tsx";
import { client, useCan } from "../explorer/use-library.ts";
import { IconButton } from "../ui/button.tsx";
import { confirm } from "../ui/confirm.tsx";
import { ShowMore } from "../ui/short-list.tsx";
import { removeFolder } from "./remove-folder.ts";

const PAGE_SIZE = 50;

/** Files that were dropped without a folder are stored in a folder whose name is empty. */
const labelOf = ({ name }: FolderInfo) => name || "Single files";

export function FolderTable({ folders, busy }: { folders: readonly FolderInfo[]; busy: boolean }) {
  const editable = useCan("changeFolders");
  const [shown, setShown] = useState(PAGE_SIZE);
  const [editorFolder, setEditorFolder] = useState<string | null>(null);

  async function remove(folder: FolderInfo) {
    const { name, documents } = folder;
    const message = `This takes ${plural(documents, "document")} out of the library. The files on your disk stay.`;
    if (await confirm({ title: `Remove “${labelOf(folder)}”?`, message, action: "Remove" })) {
      await removeFolder(name);
    }
  }

  return (
    <div>
      <table className="data-table folder-table" aria-label="Folders">
        <thead>
          <tr>
            <th>Folder</th>
            <th className="number">Documents</th>
            <th className="number">Size</th>
            <th>
              <span className="visually-hidden">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {folders.slice(0, shown).map((folder) => (
            <tr key={folder.name}>
              <th scope="row">
                <span className="line">
                  <Folder aria-hidden />
                  {labelOf(folder)}
                </span>
              </th>
              <td className="number">{formatNumber(folder.documents)}</td>
              <td className="number">{formatBytes(folder.bytes)}</td>
              <td className="number">
                <IconButton
                  icon={SquarePen}
                  label={`Set the editor for ${labelOf(folder)}`}
                  size="small"
                  onPress={() => setEditorFolder(folder.name)}
                />
                {folder.refreshable && (
                  <IconButton
                    icon={RefreshCw}
                    label={`Refresh ${folder.name}`}
                    size="small"
                    onPress={() => client.refreshFolder(folder.name)}
                  />
                )}
                {editable && (
                  <IconButton
                    icon={Trash2}
                    label={`Remove ${labelOf(folder)}`}
                    size="small"
                    isDisabled={busy}
                    onPress={() => remove(folder)}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {editorFolder !== null && <EditorDialog folder={editorFolder} onClose={() => setEditorFolder(null)} />}
      <ShowMore left={folders.length - shown} onPress={() => setShown(shown + 10 * PAGE_SIZE)} />
    </div>
  );
}
