import type { FilesQuestion, FolderAnswer, FolderQuestion, Question } from "../../protocol/types.ts";
import { formatNumber, listFirst, plural } from "../../util/format.ts";
import { client } from "../explorer/use-library.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import "./library-panel.css";

const NAMED_FILES = 5;

/** Asks what to do with a dropped folder or file that has the name of a stored one. The load waits for the answer. */
export function FolderQuestionDialog({ question }: { question: Question }) {
  const answer = (choice: FolderAnswer) => () =>
    client.command(({ library }) => library.answerQuestion(question.id, choice));
  const buttons = (
    <>
      <Button onPress={answer("skip")}>Skip</Button>
      <Button onPress={answer("update")}>Replace</Button>
      <Button variant="primary" autoFocus onPress={answer("keep-both")}>
        Keep both
      </Button>
    </>
  );
  return (
    <Dialog title={titleOf(question)} role="alertdialog" footer={buttons} onClose={answer("skip")}>
      {"files" in question ? <AboutFiles {...question} /> : <AboutFolder {...question} />}
    </Dialog>
  );
}

function titleOf(question: Question): string {
  if (!("files" in question)) return `You already have a folder “${question.name}”`;
  const { files } = question;
  return `You already have ${files.length === 1 ? `a file “${files[0]}”` : `${plural(files.length, "file")} with these names`}`;
}

function AboutFolder(question: FolderQuestion) {
  const { freeName, storedDocuments, droppedDocuments, sharedDocuments, changedDocuments } = question;
  const lost = storedDocuments - sharedDocuments;
  const effects = [
    changedDocuments > 0 && `overwrites ${plural(changedDocuments, "document")}`,
    lost > 0 && `removes ${plural(lost, "document")}`,
  ].filter(Boolean);
  return (
    <div className="stack">
      <p>
        The one in your library has {plural(storedDocuments, "document")} and the new one has{" "}
        {formatNumber(droppedDocuments)}, with {plural(sharedDocuments, "path")} in common. They may be different
        folders, or different versions of one.
      </p>
      <p>
        <strong>Keep both</strong> adds the new one as “{freeName}”. <strong>Replace</strong> makes the library match
        the new one{effects.length > 0 && `, which ${effects.join(" and ")}`}.
      </p>
    </div>
  );
}

function AboutFiles({ files, freeName }: FilesQuestion) {
  const isOne = files.length === 1;
  return (
    <div className="stack">
      <p>
        {isOne
          ? "The one that you dropped has other content, and may be another file."
          : `${listFirst(files, NAMED_FILES)} differ from the ones in your library, and may be other files.`}
      </p>
      <p>
        <strong>Keep both</strong> adds {isOne ? "it as" : "them under names such as"} “{freeName}”.{" "}
        <strong>Replace</strong> overwrites the {isOne ? "one" : "ones"} in your library.
      </p>
    </div>
  );
}
