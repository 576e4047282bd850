import { Download, Upload } from "lucide-react";
import { useState } from "react";
import { FileTrigger } from "react-aria-components";
import { type SavedSearch, writeSearchesFile } from "../../protocol/types.ts";
import { errorMessage, quotedList } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { useSearch } from "../explorer/use-search.ts";
import { getSearchRequest } from "../explorer/use-search-request.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { download } from "../ui/download.ts";
import { NOT_STORED } from "../ui/form-dialog.tsx";
import { Notice } from "../ui/notice.tsx";
import { setView } from "../view/use-view.ts";
import { addSearches, replaceSearch } from "./change-searches.ts";
import { draftSearch } from "./draft-search.ts";
import { type ImportResult, importSearches } from "./import-searches.ts";
import { isAmong } from "./saved-list.ts";
import { SearchForm } from "./search-form.tsx";
import { SearchList } from "./search-list.tsx";
import { viewOfSearch } from "./view-of-search.ts";
import "./searches-dialog.css";

export function SearchesDialog({ onClose }: { readonly onClose: () => void }) {
  const searches = useLibraryPart((library) => library.savedSearches);
  const storesSettings = useLibraryPart((library) => library.storesSettings);
  /** `round` is the form's React key, so raising it resets the form. */
  const [form, setForm] = useState<{ round: number; editing: SavedSearch | null }>({ round: 0, editing: null });
  const [outcome, setOutcome] = useState<ImportResult | null>(null);
  /** `deleted` holds the only copies of the deleted searches, until the user undoes or dismisses the deletion. */
  const [deleted, setDeleted] = useState<readonly SavedSearch[]>([]);
  const { editing } = form;
  const request = getSearchRequest();
  const answer = useSearch().data;
  const draft = draftSearch(request, answer?.request.query === request.query ? answer : undefined);
  const startForm = (search: SavedSearch | null) => setForm(({ round }) => ({ round: round + 1, editing: search }));

  /** Waits for a change, shows `text` or the error, and returns whether the change was made. */
  async function report(change: Promise<unknown>, text: string | null) {
    try {
      await change;
      setOutcome(text === null ? null : { tone: "success", text });
      return true;
    } catch (error) {
      setOutcome({ tone: "danger", text: `Nothing was changed. ${errorMessage(error)}` });
      return false;
    }
  }

  async function save(search: SavedSearch) {
    const change = editing ? replaceSearch(editing, search) : addSearches([search]);
    if (await report(change, `${storesSettings ? "Saved" : "Kept"} “${search.name}”.`)) startForm(null);
  }

  async function remove(search: SavedSearch) {
    if (!(await report(replaceSearch(search, null), null))) return;
    setDeleted((earlier) => (isAmong(search, earlier) ? earlier : [...earlier, search]));
    if (search.name === editing?.name) startForm(null);
  }

  const deletedNames = quotedList(deleted.map(({ name }) => name));

  async function restore() {
    if (await report(addSearches(deleted), `Restored ${deletedNames}.`)) setDeleted([]);
  }

  function run(search: SavedSearch) {
    setView({ ...viewOfSearch(search), doc: null });
    onClose();
  }

  const exportAll = () =>
    download("saved-searches.json", new Blob([writeSearchesFile(searches)], { type: "application/json" }));
  const footer = (
    <>
      <FileTrigger
        acceptedFileTypes={[".json", "application/json"]}
        onSelect={(files) => files?.[0] && importSearches(files[0]).then(setOutcome)}
      >
        <Button icon={Upload}>Import</Button>
      </FileTrigger>
      <Button icon={Download} isDisabled={searches.length === 0} onPress={exportAll}>
        Export all
      </Button>
    </>
  );
  const isInMemoryOnly = !storesSettings && outcome?.tone !== "danger";
  const undo = { label: "Undo", run: restore };

  return (
    <Dialog title="Saved searches" size="large" onClose={onClose} footer={footer}>
      <div className="stack form searches">
        <SearchForm
          key={form.round}
          initial={editing ?? draft.search}
          notice={
            !editing &&
            draft.notes.length > 0 && (
              <Notice tone={draft.losesFilter ? "warning" : "info"}>{draft.notes.join(" ")}</Notice>
            )
          }
          others={searches.filter((search) => search.name !== editing?.name)}
          onSave={save}
          onCancel={editing ? () => startForm(null) : undefined}
        />
        {searches.length > 0 ? (
          <SearchList searches={searches} onRun={run} onEdit={startForm} onDelete={remove} />
        ) : (
          <p className="muted">
            The results of a saved search carry its name, and you can filter by it. When you add or change documents,
            the page tells you which saved searches they match.
          </p>
        )}
        {deleted.length > 0 && (
          <Notice tone="success" actions={[undo]} onDismiss={() => setDeleted([])}>
            Deleted {deletedNames}.
          </Notice>
        )}
        {outcome && (
          <Notice tone={isInMemoryOnly ? "warning" : outcome.tone} onDismiss={() => setOutcome(null)}>
            {outcome.text} {isInMemoryOnly && NOT_STORED}
          </Notice>
        )}
      </div>
    </Dialog>
  );
}
