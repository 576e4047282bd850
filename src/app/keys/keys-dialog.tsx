import { Dialog } from "../ui/dialog.tsx";
import "./keys-dialog.css";

const GROUPS: readonly { title: string; keys: readonly [action: string, ...keys: string[]][] }[] = [
  {
    title: "Page",
    keys: [
      ["Go to the search box", "/"],
      ["Close a dialog, a menu or the reader", "Esc"],
      ["Show this list", "?"],
    ],
  },
  {
    title: "Search box",
    keys: [
      ["Take the completion", "Tab"],
      ["Open the first result", "Enter"],
      ["Go to the results", "↓"],
    ],
  },
  {
    title: "Results",
    keys: [
      ["Next or previous result", "↓", "↑"],
      ["First or last result", "Home", "End"],
      ["Open the result", "Enter"],
      ["Open the next or previous result", "j", "k"],
    ],
  },
  {
    title: "Reader",
    keys: [["Next or previous match", "n", "p"]],
  },
  {
    title: "Filter trees",
    keys: [
      ["Next or previous value", "↓", "↑"],
      ["Open or close a branch", "→", "←"],
      ["Choose a value, or take it back", "Enter", "Space"],
    ],
  },
];

export function KeysDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Keyboard shortcuts" size="small" onClose={onClose}>
      {GROUPS.map((group) => (
        <section key={group.title} className="keys-group">
          <h3>{group.title}</h3>
          <dl>
            {group.keys.map(([action, ...keys]) => (
              <div key={action}>
                <dt>{action}</dt>
                <dd>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
