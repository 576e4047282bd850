import { Download, Upload } from "lucide-react";
import { useState } from "react";
import { FileTrigger } from "react-aria-components";
import { type SavedSearch, searchOptions, writeSearchesFile } from "../../protocol/types.ts";
import { errorMessage } from "../../util/format.ts";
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
import { withLastWordAsPrefix } from "./completed-query.ts";
import { type ImportResult, importSearches } from "./import-searches.ts";
import { SearchForm } from "./search-form.tsx";
import { SearchList } from "./search-list.tsx";
import { viewOfSearch } from "./view-of-search.ts";
import "./searches-dialog.css";

export function SearchesDialog({ onClose }: { readonly onClose: () => void }) {
  const searches = useLibraryPart((library) => library.savedSearches);
  const storesSettings = useLibraryPart((library) => library.storesSettings);
  /** A new `round` starts the form afresh. */
  const [form, setForm] = useState<{ round: number; editing: SavedSearch | null }>({ round: 0, editing: null });
  const [outcome, setOutcome] = useState<(ImportResult & { deleted?: SavedSearch }) | null>(null);
  const { editing } = form;
  const { query: typed, analyzer, text, choices, excluded } = getSearchRequest();
  const answer = useSearch().data;
  const current = answer?.request.query === typed ? answer : undefined;
  // What a plain query means depends on the library, so it is saved as it was read.
  const query = current?.parsedPlain?.query ?? (current?.completed ? withLastWordAsPrefix(typed) : typed);
  const startForm = (search: SavedSearch | null) => setForm(({ round }) => ({ round: round + 1, editing: search }));

  async function report(change: Promise<unknown>, text: string, deleted?: SavedSearch) {
    try {
      await change;
      setOutcome({ tone: "success", text, deleted });
      return true;
    } catch (error) {
      // The offer to undo stays, since it holds the only copy of a deleted search.
      setOutcome({ tone: "danger", text: `Nothing was changed. ${errorMessage(error)}`, deleted: outcome?.deleted });
      return false;
    }
  }

  async function save(search: SavedSearch) {
    const change = editing ? replaceSearch(editing, search) : addSearches([search]);
    if (await report(change, `${storesSettings ? "Saved" : "Kept"} “${search.name}”.`)) startForm(null);
  }

  async function remove(search: SavedSearch) {
    const isDeleted = await report(replaceSearch(search, null), `Deleted “${search.name}”.`, search);
    if (isDeleted && search.name === editing?.name) startForm(null);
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
  const deleted = outcome?.deleted;
  const isInMemoryOnly = !storesSettings && outcome?.tone !== "danger";
  const undo = deleted && (
    <Button size="small" onPress={() => report(addSearches([deleted]), `Restored “${deleted.name}”.`)}>
      Undo
    </Button>
  );
  return (
    <Dialog title="Saved searches" size="large" onClose={onClose} footer={footer}>
      <div className="stack form searches">
        <SearchForm
          key={form.round}
          initial={
            editing ?? {
              name: "",
              query,
              analyzer,
              ...searchOptions({ text: current?.parsedPlain?.text ?? text, choices, excluded }),
            }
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
        {outcome && (
          <Notice tone={isInMemoryOnly ? "warning" : outcome.tone} actions={undo} onDismiss={() => setOutcome(null)}>
            {outcome.text} {isInMemoryOnly && NOT_STORED}
          </Notice>
        )}
      </div>
    </Dialog>
  );
}
