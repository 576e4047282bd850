import { Search as SearchIcon, X } from "lucide-react";
import { type KeyboardEvent, type SyntheticEvent, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { focusFirstRow, focusReader } from "../keys/focus.ts";
import { openRow } from "../results/open-row.ts";
import { IconButton } from "../ui/button.tsx";
import { getView, setView, useViewPart } from "../view/use-view.ts";
import type { Completion } from "./completion.ts";
import { CompletionList } from "./completion-list.tsx";
import { INPUT_ID, NOTES_ID } from "./ids.ts";
import { ModePicker } from "./mode-picker.tsx";
import { TextOverlay } from "./text-overlay.tsx";
import { TextToggles } from "./text-toggles.tsx";
import { useCompletions } from "./use-completions.ts";
import { useParsedQuery } from "./use-parsed-query.ts";
import "./search-box.css";

/** The user's last edit. Completions show only while the query still has this text, so Back or a link closes them. */
interface Edit {
  readonly query: string;
  readonly caret: number;
  /** The completion that the arrow keys reached. An index would not do, since a late answer may reorder the list. */
  readonly arrowed?: Completion;
}

const CARET_KEYS = ["ArrowLeft", "ArrowRight", "Home", "End"];

function clear() {
  // The first call ends the entry that typing made, so that Back returns to the query.
  setView({});
  setView({ query: "" });
  document.getElementById(INPUT_ID)?.focus();
}

// The buttons beside the input are made once, so that typing does not render them again.
const CLEAR_BUTTON = <IconButton icon={X} size="small" label="Clear the query" onPress={clear} />;
const MODE_CONTROLS = (
  <>
    <TextToggles />
    <ModePicker />
  </>
);

export function SearchBox() {
  const query = useViewPart("query");
  const { problems } = useParsedQuery(query);
  const input = useRef<HTMLInputElement>(null);
  const listId = useId();
  const [edit, setEdit] = useState<Edit | null>(null);
  const { listed: completions, ending } = useCompletions(edit?.query === query ? edit.caret : null);
  const isOpen = completions.length > 0;
  const active = completions.findIndex(({ kind, text }) => kind === edit?.arrowed?.kind && text === edit.arrowed.text);

  function type(text: string, caret: number, isFinished = false) {
    setEdit({ query: text, caret });
    // A query from a link without a mode stays exact while it is edited. A new query starts in the smart mode.
    const isNew = query === "" || text.length === 1;
    setView((view) => {
      const mode = view.mode ?? (isNew ? "smart" : null);
      return { query: text, mode, prefix: mode === "smart" && text !== "" && !isFinished };
    }, "typing");
  }

  /** Closes the list and ends the history entry, so that the next key starts another. */
  function commit() {
    setEdit(null);
    setView({});
  }

  function pick(completion: Completion) {
    flushSync(() => {
      type(completion.query, completion.caret, true);
      // After a field's name the list stays open, to offer that field's values.
      if (completion.kind !== "field") commit();
    });
    input.current?.setSelectionRange(completion.caret, completion.caret);
  }

  /** Moves the highlight, which cycles through the options and back to the typed text. */
  function step(by: number) {
    const stops = completions.length + 1;
    if (edit) setEdit({ ...edit, arrowed: completions[((active + 1 + by + stops) % stops) - 1] });
  }

  function takeEnding(event: SyntheticEvent) {
    event.preventDefault();
    type(query + ending, query.length + ending.length);
  }

  function submit() {
    commit();
    // On a touch screen, Enter is pressed to hide the keyboard and see the results.
    if (matchMedia("(pointer: coarse)").matches) input.current?.blur();
    else if (query.trim() !== "" && getView().tab === "results") openRow(() => 0, focusReader);
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (ending && !event.shiftKey && (key === "Tab" || key === "ArrowRight")) return takeEnding(event);
    if (CARET_KEYS.includes(key)) return setEdit(null);
    if (key === "Enter" && active >= 0) pick(completions[active]);
    else if (key === "Enter") submit();
    else if (key === "Escape" && (isOpen || ending)) setEdit(null);
    else if (key === "Escape" && getView().doc !== null) setView({ doc: null });
    else if (key === "ArrowDown" && isOpen) step(1);
    else if (key === "ArrowUp" && isOpen) step(-1);
    else if (key !== "ArrowDown" || !focusFirstRow()) return;
    event.preventDefault();
  }

  return (
    <div className="line search-box">
      <SearchIcon aria-hidden />
      <div className="search-text">
        <input
          ref={input}
          id={INPUT_ID}
          type="text"
          role="combobox"
          aria-label="Search"
          aria-autocomplete="both"
          aria-expanded={isOpen}
          aria-controls={isOpen ? listId : undefined}
          aria-activedescendant={active >= 0 ? `${listId}-${active}` : undefined}
          aria-describedby={problems.length > 0 ? NOTES_ID : undefined}
          aria-keyshortcuts="/"
          placeholder="Ask a question, or search for a word"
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
        {(problems.length > 0 || ending) && (
          <TextOverlay text={query} places={problems} input={input}>
            <span className="search-ending" onPointerDown={takeEnding}>
              {ending}
            </span>
          </TextOverlay>
        )}
        <span className="visually-hidden" aria-live="polite">
          {ending && `Tab completes to ${/\S*$/.exec(query)}${ending}`}
        </span>
      </div>
      {query ? CLEAR_BUTTON : <kbd aria-hidden>/</kbd>}
      {MODE_CONTROLS}
      {isOpen && <CompletionList id={listId} completions={completions} active={active} onPick={pick} />}
    </div>
  );
}
