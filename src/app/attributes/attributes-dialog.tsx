import { Trash2 } from "lucide-react";
import { type ReactNode, type SubmitEvent, useId, useState } from "react";
import { BUILT_IN_SOURCE, FROM_USER, parseAttribute } from "../../protocol/types.ts";
import { errorMessage, formatNumber } from "../../util/format.ts";
import { sum } from "../../util/lists.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { useAttributes } from "../share/use-link-settings.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Notice } from "../ui/notice.tsx";
import { toast } from "../ui/toast.tsx";
import "../ui/form.css";
import "./attributes-dialog.css";

const FIRST_ROWS = 12;
const MORE_ROWS = 100;

function describeSource(source: string | null): string {
  return source === FROM_USER ? "You" : source === BUILT_IN_SOURCE ? "Built in" : (source ?? "");
}

export function AttributesDialog({ onClose }: { readonly onClose: () => void }) {
  const formId = useId();
  const { attributes, fromLink, save } = useAttributes();
  const [opened] = useState(attributes);
  const [values, setValues] = useState(() => new Map(Object.entries(attributes)));
  const [added, setAdded] = useState("");
  const [filter, setFilter] = useState("");
  const [failure, setFailure] = useState<string | null>(null);
  const { data: uses, error } = useWorkerQuery(["attributeUses"], (client) => client.read("attributeUses", []));
  const passes = ({ name }: { name: string }) => name.includes(filter.trim().toLowerCase());
  const documentsOf = (name: string) =>
    sum((uses ?? []).filter((use) => use.name === name).map(({ documents }) => documents));
  const own = Object.keys(opened).map((name) => ({ name, documents: documentsOf(name) }));
  const missing = (uses ?? []).filter(({ name, value }) => value === null && !Object.hasOwn(opened, name));
  const known = (uses ?? []).filter(({ value, source }) => value !== null && source !== FROM_USER);

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const entry = added.trim() === "" ? undefined : parseAttribute(added);
    if (entry === null) return setFailure(`“${added}” is not of the form name=value.`);
    // An emptied field takes its value back. One that was set without a value, as a switch, stays.
    const kept = [...values].filter(([name, value]) => value.trim() !== "" || opened[name] === "");
    onClose();
    save(opened, Object.fromEntries([...kept, ...(entry ? [entry] : [])])).catch((error) =>
      toast(`The attributes were not saved. ${errorMessage(error)}`),
    );
  }

  const field = (name: string) => (
    <input
      className="input"
      aria-label={`Value of ${name}`}
      spellCheck={false}
      value={values.get(name) ?? ""}
      onChange={({ target }) => setValues(new Map(values).set(name, target.value))}
    />
  );
  const removable = (name: string) => (
    <div className="attribute-value">
      {field(name)}
      <IconButton
        icon={Trash2}
        size="small"
        label={`Remove ${name}`}
        onPress={() => setValues(new Map([...values].filter(([other]) => other !== name)))}
      />
    </div>
  );
  const footer = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog title="Attributes" size="large" onClose={onClose} footer={footer}>
      <form id={formId} className="form attributes" onSubmit={submit}>
        {fromLink && (
          <Notice>
            These values came with the link. A change applies to this view, and leaves your own as they are.
          </Notice>
        )}
        {(failure || error) && <Notice tone="danger">{failure ?? error?.message}</Notice>}
        <p className="muted">
          A value that you give here wins over every other, like one after <code>asciidoctor -a</code>. End it with{" "}
          <code>@</code> to let documents change it.
        </p>
        <div className="attributes-tools">
          <input
            className="input"
            type="search"
            aria-label="Filter by name"
            placeholder="Filter by name"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
          <input
            className="input"
            aria-label="Another attribute"
            placeholder="Another one: name=value"
            spellCheck={false}
            value={added}
            onChange={({ target }) => setAdded(target.value)}
          />
        </div>
        {!uses && !error && <p className="muted">Loading…</p>}
        {uses && missing.length === 0 && <p>Every attribute that the documents use has a value.</p>}
        <AttributeTable
          title="Yours"
          rows={own.filter(({ name }) => values.has(name)).filter(passes)}
          value={({ name }) => removable(name)}
        />
        <AttributeTable title="Without a value" rows={missing.filter(passes)} value={({ name }) => field(name)} />
        <AttributeTable
          title="With a value"
          rows={known.filter(passes)}
          value={({ value, source }) => (
            <>
              <div className="attribute-text">{value || <span className="muted">empty</span>}</div>
              <div className="attribute-source muted">{describeSource(source)}</div>
            </>
          )}
        />
      </form>
    </Dialog>
  );
}

interface TableProps<Row> {
  readonly title: string;
  readonly rows: readonly Row[];
  value(row: Row): ReactNode;
}

function AttributeTable<Row extends { name: string; documents: number }>({ title, rows, value }: TableProps<Row>) {
  const [shown, setShown] = useState(FIRST_ROWS);
  if (rows.length === 0) return null;
  return (
    <div>
      <table className="data-table">
        <caption>
          {title} <span className="muted">{formatNumber(rows.length)}</span>
        </caption>
        <thead>
          <tr>
            <th>Name</th>
            <th className="number">Documents</th>
            <th>Value</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((row, index) => (
            <tr key={`${row.name} ${index}`}>
              <th scope="row">
                <code>{row.name}</code>
              </th>
              <td className="number">{formatNumber(row.documents)}</td>
              <td>{value(row)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <Button variant="link" onPress={() => setShown(shown + MORE_ROWS)}>
          Show more ({formatNumber(rows.length - shown)} left)
        </Button>
      )}
    </div>
  );
}
