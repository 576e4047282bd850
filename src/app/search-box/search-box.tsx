import { Search as SearchIcon, X } from "lucide-react";
import { type KeyboardEvent, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { focusFirstHit } from "../keys/focus.ts";
import { hostedUrlOf, SITE } from "../library/library-address.ts";
import { IconButton } from "../ui/button.tsx";
import { setView, useViewPart } from "../view/use-view.ts";
import type { Completion } from "./completion.ts";
import { CompletionList } from "./completion-list.tsx";
import { INPUT_ID, NOTES_ID } from "./ids.ts";
import { TextToggles } from "./text-toggles.tsx";
import { Underlines } from "./underlines.tsx";
import { useCompletions } from "./use-completions.ts";
import { useReadQuery } from "./use-read-query.ts";
import "./search-box.css";

/** The last edit. The list shows only while the query is still that text, so Back or a link closes it. */
interface Edit {
  readonly query: string;
  readonly caret: number;
  /** The completion that the arrows reached. Not its index: a late answer may reorder the list. */
  readonly arrowed?: Completion;
}

const CARET_KEYS = ["ArrowLeft", "ArrowRight", "Home", "End"];

export function SearchBox() {
  const query = useViewPart("query");
  const isOwn = hostedUrlOf(useViewPart("library")) === null || SITE?.kind === "served";
  const placeholder = isOwn ? "Search your documents" : "Search these documents";
  const { problems } = useReadQuery(query);
  const input = useRef<HTMLInputElement>(null);
  const listId = useId();
  const [edit, setEdit] = useState<Edit | null>(null);
  const completions = useCompletions(edit?.query === query ? edit.caret : null);
  const isOpen = completions.length > 0;
  const active = completions.findIndex(({ kind, text }) => kind === edit?.arrowed?.kind && text === edit.arrowed.text);

  function type(text: string, caret: number, isFinished = false) {
    setEdit({ query: text, caret });
    // A query from a link without a mode keeps its meaning while it is edited. A new one is read as it is meant.
    const isNew = query === "" || text.length === 1;
    setView((view) => {
      const mode = view.mode ?? (isNew ? "smart" : null);
      return { query: text, mode, prefix: mode === "smart" && text !== "" && !isFinished };
    }, "typing");
  }

  /** Closes the list and ends the history entry, so that the next key starts another. */
  function commit(text?: string) {
    setEdit(null);
    setView({ query: text }, "push");
  }

  function pick(completion: Completion) {
    flushSync(() => {
      type(completion.query, completion.caret, true);
      // After a field's name come its values.
      if (completion.kind !== "field") commit();
      if (completion.path) setView({ doc: completion.path }, "replace");
    });
    input.current?.setSelectionRange(completion.caret, completion.caret);
  }

  /** The arrows go round the options and the typed text. */
  function step(by: number) {
    const stops = completions.length + 1;
    if (edit) setEdit({ ...edit, arrowed: completions[((active + 1 + by + stops) % stops) - 1] });
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (CARET_KEYS.includes(key)) return setEdit(null);
    if (key === "Enter" && active >= 0) pick(completions[active]);
    else if (key === "Enter") commit();
    else if (key === "Escape" && edit) setEdit(null);
    else if (key === "ArrowDown" && isOpen) step(1);
    else if (key === "ArrowUp" && isOpen) step(-1);
    else if (key !== "ArrowDown" || !focusFirstHit()) return;
    event.preventDefault();
  }

  function clear() {
    commit();
    commit("");
    input.current?.focus();
  }

  return (
    <div className="search-box">
      <SearchIcon aria-hidden />
      <div className="search-text">
        {problems.length > 0 && <Underlines text={query} places={problems} input={input} />}
        <input
          ref={input}
          id={INPUT_ID}
          type="text"
          role="combobox"
          aria-label="Search"
          aria-autocomplete="list"
          aria-expanded={isOpen}
          aria-controls={isOpen ? listId : undefined}
          aria-activedescendant={active >= 0 ? `${listId}-${active}` : undefined}
          aria-describedby={problems.length > 0 ? NOTES_ID : undefined}
          aria-keyshortcuts="/"
          placeholder={placeholder}
          enterKeyHint="search"
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => type(target.value, target.selectionStart ?? target.value.length)}
          onKeyDown={onKeyDown}
          onMouseDown={() => setEdit(null)}
          onBlur={() => commit()}
        />
      </div>
      <TextToggles />
      {query ? <IconButton icon={X} size="small" label="Clear the query" onPress={clear} /> : <kbd aria-hidden>/</kbd>}
      {isOpen && <CompletionList id={listId} completions={completions} active={active} onPick={pick} />}
    </div>
  );
}
