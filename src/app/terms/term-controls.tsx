import { useId } from "react";
import { ANALYZER_NAMES } from "../../protocol/types.ts";
import { Segmented } from "../ui/segmented.tsx";
import { setView, useParam, useViewPart } from "../view/use-view.ts";
import { DocumentPicker } from "./document-picker.tsx";
import { fieldsOf } from "./term-query.ts";
import { FIELD, FILTER, FILTER_KIND, STOP_WORDS } from "./terms-params.ts";

const KIND_OPTIONS = [
  { value: "prefix", label: "Prefix" },
  { value: "regex", label: "Regex" },
] as const;

/** Returns the chosen field, or null if none is chosen or the analyzer lacks it. */
export function useTermField(): string | null {
  const [field] = useParam(FIELD);
  return fieldsOf(useViewPart("analyzer")).find((known) => known === field) ?? null;
}

export function TermControls({ hasFilter }: { readonly hasFilter: boolean }) {
  const id = useId();
  const analyzer = useViewPart("analyzer");
  const field = useTermField();
  const [, setField] = useParam(FIELD);
  const [filter, setFilter] = useParam(FILTER);
  const [kind, setKind] = useParam(FILTER_KIND);
  const [showsStopWords, setShowsStopWords] = useParam(STOP_WORDS);
  return (
    <div className="wrap">
      <div className="stack term-control">
        <label htmlFor={`${id}analyzer`}>Index</label>
        <select
          id={`${id}analyzer`}
          className="input"
          value={analyzer}
          onChange={(event) => setView({ analyzer: ANALYZER_NAMES[event.target.selectedIndex] })}
        >
          {ANALYZER_NAMES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <div className="stack term-control">
        <label htmlFor={`${id}field`}>Field</label>
        <select
          id={`${id}field`}
          className="input"
          value={field ?? ""}
          onChange={(event) => setField(event.target.value || null)}
        >
          <option value="">All text</option>
          {fieldsOf(analyzer).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <DocumentPicker />
      {hasFilter && (
        <div className="stack term-control term-control-wide">
          <label htmlFor={`${id}filter`}>Filter terms</label>
          <div className="line term-control-row">
            <input
              id={`${id}filter`}
              className="input"
              value={filter}
              placeholder={kind === "prefix" ? "Starts with…" : "Whole term, as in .*ing"}
              autoCapitalize="off"
              autoComplete="off"
              spellCheck={false}
              onChange={(event) => setFilter(event.target.value, "typing")}
              onBlur={() => setFilter(filter, "push")}
            />
            <Segmented label="Kind of filter" options={KIND_OPTIONS} value={kind} onChange={setKind} />
            <label className="line term-switch">
              <input
                type="checkbox"
                checked={showsStopWords}
                onChange={({ target }) => setShowsStopWords(target.checked)}
              />{" "}
              Stop words
            </label>
          </div>
        </div>
      )}
    </div>
  );
}
