import { Trash2 } from "lucide-react";
import { useState } from "react";
import { FROM_USER, parseAttribute } from "../../protocol/types.ts";
import { sum } from "../../util/lists.ts";
import { useCan } from "../explorer/use-library.ts";
import { useWorkerQuery } from "../explorer/use-worker-query.ts";
import { useAttributes } from "../share/use-link-settings.ts";
import { IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { FormDialog, type Submission } from "../ui/form-dialog.tsx";
import { Notice } from "../ui/notice.tsx";
import { AttributeTable, KnownValues } from "./attribute-tables.tsx";
import "./attributes-dialog.css";

const useAttributeUses = () => useWorkerQuery(["attributeUses"], (client) => client.read("attributeUses", []));

/** Shows the attributes that the documents use. The user can give them values, except on a built site. */
export function AttributesDialog({ onClose }: { readonly onClose: () => void }) {
  return useCan("setAttributes") ? <AttributesForm onClose={onClose} /> : <SiteAttributes onClose={onClose} />;
}

function SiteAttributes({ onClose }: { readonly onClose: () => void }) {
  const { data: uses = [], error } = useAttributeUses();
  return (
    <Dialog title="Attributes" size="large" onClose={onClose}>
      <div className="stack form attributes">
        {error && <Notice tone="danger">{error.message}</Notice>}
        <p className="muted">The site was built with these values, so they cannot be changed here.</p>
        <AttributeTable title="Without a value" rows={uses.filter(({ value }) => value === null)} value={() => null} />
        <KnownValues uses={uses.filter(({ value }) => value !== null)} />
      </div>
    </Dialog>
  );
}

function AttributesForm({ onClose }: { readonly onClose: () => void }) {
  const { settings: attributes, fromLink, save } = useAttributes();
  const [opened] = useState(attributes);
  const [values, setValues] = useState(() => new Map(Object.entries(attributes)));
  const [added, setAdded] = useState("");
  const [filter, setFilter] = useState("");
  const { data: uses, error } = useAttributeUses();
  const passes = ({ name }: { name: string }) => name.includes(filter.trim().toLowerCase());
  const documentsOf = (name: string) =>
    sum((uses ?? []).filter((use) => use.name === name).map(({ documents }) => documents));
  const own = Object.keys(opened).map((name) => ({ name, documents: documentsOf(name) }));
  const missing = (uses ?? []).filter(({ name, value }) => value === null && !Object.hasOwn(opened, name));
  const known = (uses ?? []).filter(({ value, source }) => value !== null && source !== FROM_USER);

  function submit({ showFailure }: Submission) {
    const entry = added.trim() === "" ? undefined : parseAttribute(added);
    if (entry === null) return showFailure(`“${added}” is not of the form name=value.`);
    // Emptying a field removes its attribute. An attribute that was set without a value, as for an `ifdef`, stays.
    const kept = [...values].filter(([name, value]) => value.trim() !== "" || opened[name] === "");
    return save(opened, Object.fromEntries([...kept, ...(entry ? [entry] : [])]));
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
    <div className="line">
      {field(name)}
      <IconButton
        icon={Trash2}
        size="small"
        label={`Remove ${name}`}
        onPress={() => setValues(new Map([...values].filter(([other]) => other !== name)))}
      />
    </div>
  );
  return (
    <FormDialog
      title="Attributes"
      size="large"
      formClass="attributes"
      fromLink={fromLink}
      subject="attributes"
      onSubmit={submit}
      onClose={onClose}
    >
      {error && <Notice tone="danger">{error.message}</Notice>}
      <p className="muted">
        A value that you give here wins over every other, like one after <code>asciidoctor -a</code>. End it with{" "}
        <code>@</code> to let documents change it.
      </p>
      <div className="line">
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
      <KnownValues uses={known.filter(passes)} />
    </FormDialog>
  );
}
