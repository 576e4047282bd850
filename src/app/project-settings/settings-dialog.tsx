import { useState } from "react";
import { FieldError, Label, Text, TextArea, TextField } from "react-aria-components";
import { DEFAULT_PROJECT_SETTINGS, type ExcludedName, mapLists, type ProjectSettings } from "../../protocol/types.ts";
import { plural } from "../../util/format.ts";
import { unique } from "../../util/lists.ts";
import { useOverview } from "../explorer/use-search.ts";
import { useProjectSettings } from "../share/use-link-settings.ts";
import { Button } from "../ui/button.tsx";
import { FormDialog, type Submission } from "../ui/form-dialog.tsx";
import { listProblem, readWords, unusedExclusions, writeWords } from "./word-lists.ts";

const LISTS = [
  {
    list: "foundations",
    label: "Foundations",
    rows: 1,
    help: "The word before a name. Add “spring” to count “Spring Boot”.",
  },
  { list: "families", label: "Families", rows: 1, help: "A word that may stand between, as in “Apache Commons Math”." },
  {
    list: "exclusions",
    label: "Exclusions",
    rows: 4,
    help: "Not projects: a last word (“license”) or a whole name (“eclipse workspace”). Built-in ones show if the documents have them.",
  },
] as const;

export function SettingsDialog({ onClose }: { readonly onClose: () => void }) {
  const overview = useOverview();
  return overview ? <SettingsForm excluded={overview.excluded} onClose={onClose} /> : null;
}

function SettingsForm({ excluded, onClose }: { excluded: readonly ExcludedName[]; onClose: () => void }) {
  const { settings, fromLink, save } = useProjectSettings();
  const [opened] = useState(settings);
  const [hidden, setHidden] = useState(() => unusedExclusions(settings, excluded));
  const textsOf = (shown: ProjectSettings, left = hidden) =>
    mapLists((list) => writeWords(shown[list].filter((word) => list !== "exclusions" || !left.includes(word))));
  const [texts, setTexts] = useState(() => textsOf(settings));
  const [wasSubmitted, setSubmitted] = useState(false);
  const edited = mapLists((list) => unique([...readWords(texts[list]), ...(list === "exclusions" ? hidden : [])]));
  const problems = mapLists((list) => listProblem(list, edited, settings));

  function submit({ form }: Submission) {
    setSubmitted(true);
    const faulty = LISTS.findIndex(({ list }) => problems[list] !== null);
    if (faulty < 0) return save(opened, edited);
    form.querySelectorAll("textarea")[faulty].focus();
  }

  function show(shown: ProjectSettings, left: string[]) {
    setHidden(left);
    setTexts(textsOf(shown, left));
  }

  const reset = (
    <Button
      variant="quiet"
      className="form-aside"
      onPress={() => show(DEFAULT_PROJECT_SETTINGS, unusedExclusions(DEFAULT_PROJECT_SETTINGS, excluded))}
    >
      Reset to defaults
    </Button>
  );
  return (
    <FormDialog
      title="Project settings"
      fromLink={fromLink}
      subject="settings"
      aside={reset}
      onSubmit={submit}
      onClose={onClose}
    >
      <p className="muted">
        A project name is a foundation, perhaps a family, then one more word. Put commas between entries.
      </p>
      {LISTS.map(({ list, label, rows, help }) => (
        <TextField
          key={list}
          className="stack form-field"
          value={texts[list]}
          onChange={(text) => setTexts({ ...texts, [list]: text })}
          isInvalid={wasSubmitted && problems[list] !== null}
          validationBehavior="aria"
        >
          <Label>{label}</Label>
          <TextArea className="input" rows={rows} spellCheck={false} autoCapitalize="off" />
          <Text slot="description">{help}</Text>
          <FieldError>{problems[list]}</FieldError>
        </TextField>
      ))}
      {hidden.length > 0 && (
        <p>
          <Button variant="link" onPress={() => show(edited, [])}>
            Show {plural(hidden.length, "more exclusion")}
          </Button>
        </p>
      )}
    </FormDialog>
  );
}
