import { type SubmitEvent, useId, useState } from "react";
import { FieldError, Input, Label, Text, TextField } from "react-aria-components";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Notice } from "../ui/notice.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { type EditorSetup, type SourceLocation, setupProblem } from "./editor-address.ts";
import { openInEditor, readSetup, writeSetup } from "./open-in-editor.ts";
import "../ui/form.css";

const EDITOR_LABELS = { vscode: "VS Code", toolbox: "IntelliJ", idea: "IntelliJ (Mac)", repository: "Repository" };

const WHY_ASKED = "A browser does not tell a page where a folder is.";

const FIELDS = {
  vscode: { label: "Path", example: "/home/ada", help: WHY_ASKED },
  toolbox: {
    label: "Project and path",
    example: "my-project",
    help: "The project's name in IntelliJ, then the folder's path within it. It needs the JetBrains Toolbox App.",
  },
  idea: {
    label: "Path",
    example: "/Users/ada",
    help: "IntelliJ takes these idea:// links on macOS. On Windows or Linux, choose “IntelliJ” if they do nothing.",
  },
  repository: { label: "Address", example: "https://github.com/owner/name/blob/main", help: WHY_ASKED },
};

interface EditorDialogProps {
  folder: string;
  /** The location to open once the setup is saved. */
  sourceLocation?: SourceLocation;
  onClose: () => void;
}

/** Asks which editor opens a folder's files, and where that folder is. */
export function EditorDialog({ folder, sourceLocation, onClose }: EditorDialogProps) {
  const formId = useId();
  const [setup, setSetup] = useState<EditorSetup>(() => readSetup(folder) ?? { editor: "vscode", base: "" });
  const [wasSubmitted, setSubmitted] = useState(false);
  const [isUnsaved, setUnsaved] = useState(false);
  const trimmed = { ...setup, base: setup.base.trim() };
  const problem = setupProblem(trimmed);
  const { label, example, help } = FIELDS[setup.editor];
  const name = folder ? `“${folder}”` : "the files' folder";

  function submit(event: SubmitEvent) {
    event.preventDefault();
    setSubmitted(true);
    if (problem) return;
    if (writeSetup(folder, trimmed)) onClose();
    else setUnsaved(true);
    if (sourceLocation) openInEditor(trimmed, sourceLocation);
  }

  const footer = (
    <Button variant="primary" type="submit" form={formId}>
      {sourceLocation ? "Save and open" : "Save"}
    </Button>
  );
  return (
    <Dialog title="Open in editor" onClose={onClose} footer={footer}>
      <form id={formId} className="stack form" onSubmit={submit}>
        <div>
          <Segmented
            label="Editor"
            options={EDITOR_LABELS}
            value={setup.editor}
            onChange={(editor) => setSetup({ ...setup, editor })}
          />
        </div>
        <TextField
          className="stack form-field"
          value={setup.base}
          onChange={(base) => setSetup({ ...setup, base })}
          isInvalid={wasSubmitted && problem !== null}
          validationBehavior="aria"
          autoFocus
        >
          <Label>{`${label} of ${name}`}</Label>
          <Input className="input" spellCheck={false} placeholder={`${example}/${folder}`} />
          <Text slot="description">{help} This stays in this browser, and can be changed under Library.</Text>
          <FieldError>
            <span role="alert">{problem}</span>
          </FieldError>
        </TextField>
        {isUnsaved && (
          <Notice tone="danger">This was not saved: the browser's storage for this page is full or blocked.</Notice>
        )}
      </form>
    </Dialog>
  );
}
