import { type ReactNode, useId } from "react";
import "./card.css";

interface Props {
  readonly title: string;
  /** A short remark beside the title, such as "10 of 27". */
  readonly note?: string;
  readonly actions?: ReactNode;
  /** The message stands in a card that has no content to show. */
  readonly message?: ReactNode;
  readonly children?: ReactNode;
}

export function Card({ title, note, actions, message, children }: Props) {
  const titleId = useId();
  return (
    <section className="card" aria-labelledby={titleId}>
      <div className="wrap card-head">
        <div className="card-title">
          <h2 id={titleId}>{title}</h2>
          {note && <span className="muted">{note}</span>}
        </div>
        {actions}
      </div>
      {message && <p className="card-message muted">{message}</p>}
      {children}
    </section>
  );
}
