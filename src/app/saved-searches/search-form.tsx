import { type ReactNode, type SubmitEvent, useId, useState } from "react";
import { FieldError, Input, Label, Text, TextField } from "react-aria-components";
import {
  ANALYZER_NAMES,
  nameProblem,
  normalizeSearchName,
  type SavedSearch,
  searchOptions,
} from "../../protocol/types.ts";
import { parseQuery } from "../../query/parse.ts";
import { describeFilter } from "../facets/labels.ts";
import { Button } from "../ui/button.tsx";
import { Select } from "../ui/select.tsx";
import { listFilters } from "../view/choices.ts";
import "../ui/form.css";

interface Props {
  readonly initial: SavedSearch;
  /** The other stored searches, whose names are taken. */
  readonly others: readonly SavedSearch[];
  /** A remark on the initial query. It is hidden once the user edits the query. */
  readonly notice: ReactNode;
  onSave(search: SavedSearch): void;
  /** This is given only when a stored search is being edited. */
  onCancel?(): void;
}

export function SearchForm({ initial, others, notice, onSave, onCancel }: Props) {
  const id = useId();
  const [name, setName] = useState(initial.name);
  const [firstQuery] = useState(initial.query);
  const [query, setQuery] = useState(firstQuery);
  const [analyzer, setAnalyzer] = useState(initial.analyzer);
  const [showsErrors, setShowsErrors] = useState(false);
  const [keepsFilters, setKeepsFilters] = useState(true);
  const filters = listFilters(initial);
  const { text, choices, excluded } = initial;
  const options = searchOptions(keepsFilters ? { text, choices, excluded } : { text });
  const parsed = parseQuery(text ? "" : query);
  const mistake = parsed.problems.at(0)?.message;
  const nameError = nameProblem(normalizeSearchName(name), others);
  const queryError =
    query.trim() === "" && !options.choices && !options.excluded
      ? "Type a query, or * for every document."
      : parsed.query
        ? null
        : mistake;

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const isFaulty = Boolean(nameError || queryError);
    // Errors are hidden after a valid submit, or the new search's own name would show as taken.
    setShowsErrors(isFaulty);
    if (!isFaulty)
      onSave({ name: normalizeSearchName(name), query: text ? query : query.trim(), analyzer, ...options });
  }

  return (
    <form className="search-form" aria-labelledby={`${id}title`} onSubmit={submit}>
      <h3 id={`${id}title`}>{onCancel ? `Edit “${initial.name}”` : "Save a search"}</h3>
      <TextField
        className="stack form-field search-form-name"
        value={name}
        onChange={setName}
        isInvalid={showsErrors && Boolean(nameError)}
        validationBehavior="aria"
        autoComplete="off"
        autoFocus
      >
        <Label>Name</Label>
        <Input className="input" />
        <FieldError>
          <span role="alert">{nameError}</span>
        </FieldError>
      </TextField>
      <TextField
        className="stack form-field search-form-query"
        value={query}
        onChange={setQuery}
        isInvalid={showsErrors && Boolean(queryError)}
        validationBehavior="aria"
        autoComplete="off"
      >
        <Label>{text ? "Exact text" : "Query"}</Label>
        <Input className="input" spellCheck={false} autoCapitalize="off" />
        {mistake && !(showsErrors && queryError) && <Text slot="description">{mistake}</Text>}
        <FieldError>
          <span role="alert">{queryError}</span>
        </FieldError>
      </TextField>
      <div className="stack form-field">
        <label htmlFor={`${id}analyzer`}>Analyzer</label>
        <div className="line">
          <Select id={`${id}analyzer`} values={ANALYZER_NAMES} value={analyzer} onChange={setAnalyzer} />
          <Button variant="primary" type="submit">
            Save
          </Button>
          {onCancel && <Button onPress={onCancel}>Cancel</Button>}
        </div>
      </div>
      {filters.length > 0 && (
        <label className="search-form-filters">
          <input type="checkbox" checked={keepsFilters} onChange={({ target }) => setKeepsFilters(target.checked)} />{" "}
          Keep the filters: <span className="muted">{filters.map(describeFilter).join(", ")}</span>
        </label>
      )}
      {query === firstQuery && notice}
    </form>
  );
}
