import { type SubmitEvent, useId, useState } from "react";
import { FieldError, Input, Label, Text, TextField } from "react-aria-components";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Segmented } from "../ui/segmented.tsx";
import type { EditorSetup, SourcePlace } from "./editor-address.ts";
import { setupProblem } from "./editor-address.ts";
import { openInEditor, readSetup, writeSetup } from "./open-in-editor.ts";
import "../ui/form.css";

const OPTIONS = [
  { value: "vscode", label: "VS Code" },
  { value: "idea", label: "IntelliJ" },
  { value: "repository", label: "Repository" },
] as const;

interface EditorDialogProps {
  folder: string;
  /** Opened once the set-up is saved. */
  place?: SourcePlace;
  onClose: () => void;
}

export function EditorDialog({ folder, place, onClose }: EditorDialogProps) {
  const formId = useId();
  const [setup, setSetup] = useState<EditorSetup>(() => readSetup(folder) ?? { editor: "vscode", base: "" });
  const [wasSubmitted, setSubmitted] = useState(false);
  const trimmed = { ...setup, base: setup.base.trim() };
  const problem = setupProblem(trimmed);
  const isRepository = setup.editor === "repository";
  const name = folder ? `“${folder}”` : "the files' folder";

  function submit(event: SubmitEvent) {
    event.preventDefault();
    setSubmitted(true);
    if (problem) return;
    writeSetup(folder, trimmed);
    onClose();
    if (place) openInEditor(trimmed, place);
  }

  const footer = (
    <Button variant="primary" type="submit" form={formId}>
      {place ? "Save and open" : "Save"}
    </Button>
  );
  return (
    <Dialog title="Open in editor" onClose={onClose} footer={footer}>
      <form id={formId} className="form" onSubmit={submit}>
        <div>
          <Segmented
            label="Editor"
            options={OPTIONS}
            value={setup.editor}
            onChange={(editor) => setSetup({ ...setup, editor })}
          />
        </div>
        <TextField
          className="form-field"
          value={setup.base}
          onChange={(base) => setSetup({ ...setup, base })}
          isInvalid={wasSubmitted && problem !== null}
          validationBehavior="aria"
          autoFocus
        >
          <Label>{isRepository ? `Address of ${name}` : `Path of ${name}`}</Label>
          <Input
            className="input"
            spellCheck={false}
            placeholder={isRepository ? `https://github.com/owner/name/blob/main/${folder}` : `/home/ada/${folder}`}
          />
          <Text slot="description">
            A browser does not tell a page where a folder is. This stays in this browser, and can be changed under
            Library.
          </Text>
          <FieldError>
            <span role="alert">{problem}</span>
          </FieldError>
        </TextField>
      </form>
    </Dialog>
  );
}
