import type { Completion } from "./completion.ts";

interface CompletionListProps {
  /** The id of the list. An option's id is this id, a dash and the option's index. */
  id: string;
  completions: readonly Completion[];
  /** The index of the highlighted option, or -1. */
  active: number;
  onPick: (completion: Completion) => void;
}

export function CompletionList({ id, completions, active, onPick }: CompletionListProps) {
  return (
    // Pressing an option must leave the focus in the input.
    <div
      id={id}
      className="popover completions"
      role="listbox"
      aria-label="Suggestions"
      onMouseDown={(e) => e.preventDefault()}
    >
      {completions.map((completion, index) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents: the input has the focus and handles the keys
        <div
          key={`${completion.kind} ${completion.text}`}
          id={`${id}-${index}`}
          className="menu-item"
          role="option"
          tabIndex={-1}
          aria-selected={index === active}
          onClick={() => onPick(completion)}
        >
          <span className="truncate">{completion.text}</span>{" "}
          <span className="muted truncate">{completion.detail}</span>
        </div>
      ))}
    </div>
  );
}
