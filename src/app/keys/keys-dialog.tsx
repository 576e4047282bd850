import { Dialog } from "../ui/dialog.tsx";
import "./keys-dialog.css";

const GROUPS: Record<string, readonly [action: string, ...keys: string[]][]> = {
  Page: [
    ["Go to the search box", "/"],
    ["Close a dialog, a menu or the reader", "Esc"],
    ["Show this list", "?"],
  ],
  "Search box": [
    ["Take the completion", "Tab"],
    ["Open the first result", "Enter"],
    ["Go to the results", "↓"],
  ],
  Results: [
    ["Next or previous result", "↓", "↑"],
    ["First or last result", "Home", "End"],
    ["Open the result", "Enter"],
    ["Open the next or previous result", "j", "k"],
  ],
  Reader: [["Next or previous match", "n", "p"]],
  "Filter trees": [
    ["Next or previous value", "↓", "↑"],
    ["Open or close a branch", "→", "←"],
    ["Choose a value, or take it back", "Enter", "Space"],
  ],
};

export function KeysDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Keyboard shortcuts" size="small" onClose={onClose}>
      {Object.entries(GROUPS).map(([title, shortcuts]) => (
        <section key={title} className="keys-group">
          <h3>{title}</h3>
          <dl>
            {shortcuts.map(([action, ...keys]) => (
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
