import { formatMessage, type ProjectFile } from "../../protocol/types.ts";
import { listFirst, plural } from "../../util/format.ts";
import { useLibraryPart } from "../explorer/use-library.ts";
import { Notice } from "../ui/notice.tsx";

const listed = (names: readonly string[]) => listFirst(names, 12);

/**
 * The part of the library panel that says what each folder's project file sets, and what is wrong with it. A project
 * file is the configuration file at the top of a folder.
 */
export function ProjectFiles() {
  const files = useLibraryPart((library) => library.projectFiles);
  return files.map((file) => (
    <section key={file.path} className="stack library-report project-file" aria-label={file.path}>
      <h3>{file.path}</h3>
      <Messages file={file} list="errors" />
      <Messages file={file} list="warnings" />
      <SettingsList settings={file.settings} />
    </section>
  ));
}

function Messages({ file, list }: { readonly file: ProjectFile; readonly list: "errors" | "warnings" }) {
  const texts = file[list].map((message) => formatMessage(file.path, message));
  if (texts.length === 0) return null;
  return (
    <Notice tone={list === "errors" ? "danger" : "warning"}>
      {texts.map((text) => (
        <div key={text}>{text}</div>
      ))}
    </Notice>
  );
}

function SettingsList({ settings }: Pick<ProjectFile, "settings">) {
  const { exclude = [], attributes = {}, synonyms = [], savedSearches = [], projectSettings, check } = settings;
  const rows = Object.entries({
    Excludes: listed(exclude),
    Attributes: listed(Object.keys(attributes)),
    Synonyms: synonyms.length > 0 && plural(synonyms.length, "group"),
    "Saved searches": listed(savedSearches.map(({ name }) => name)),
    // "Project" has another sense here: these settings recognise names such as "Apache Spark" in the documents.
    "Project settings": projectSettings && "Used unless you have your own",
    Check: check && "Rules for the check command",
  }).filter(([, text]) => text);
  if (rows.length === 0) return <p className="muted">It sets nothing.</p>;
  return (
    <dl>
      {rows.map(([name, text]) => (
        <div key={name}>
          <dt className="muted">{name}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
