import { useId } from "react";
import { ANALYZER_NAMES, type AnalyzerName } from "../../protocol/types.ts";
import { Segmented } from "../ui/segmented.tsx";
import { Select } from "../ui/select.tsx";
import { setView, useParam, useViewPart } from "../view/use-view.ts";
import { DocumentPicker } from "./document-picker.tsx";
import { fieldsOf } from "./term-query.ts";
import { FIELD, FILTER, FILTER_KIND, STOP_WORDS } from "./terms-params.ts";

const KIND_LABELS = { prefix: "Prefix", regex: "Regex" };

/** Returns the chosen field, or null if none is chosen or the analyzer lacks it. */
export function useTermField(): string | null {
  const [field] = useParam(FIELD);
  return fieldsOf(useViewPart("analyzer")).find((known) => known === field) ?? null;
}

export function TermControls({ hasFilter }: { readonly hasFilter: boolean }) {
  const id = useId();
  const analyzer = useViewPart("analyzer");
  const setAnalyzer = (analyzer: AnalyzerName) => setView({ analyzer });
  const fields = [null, ...fieldsOf(analyzer)];
  const field = useTermField();
  const [, setField] = useParam(FIELD);
  const [filter, setFilter] = useParam(FILTER);
  const [kind, setKind] = useParam(FILTER_KIND);
  const [showsStopWords, setShowsStopWords] = useParam(STOP_WORDS);
  return (
    <div className="wrap">
      <div className="stack term-control">
        <label htmlFor={`${id}analyzer`}>Index</label>
        <Select id={`${id}analyzer`} values={ANALYZER_NAMES} value={analyzer} onChange={setAnalyzer} />
      </div>
      <div className="stack term-control">
        <label htmlFor={`${id}field`}>Field</label>
        <Select
          id={`${id}field`}
          values={fields}
          labelOf={(name) => name ?? "All text"}
          value={field}
          onChange={setField}
        />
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
            <Segmented label="Kind of filter" options={KIND_LABELS} value={kind} onChange={setKind} />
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
