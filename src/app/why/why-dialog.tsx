import { Check, Minus, X } from "lucide-react";
import type { Explanation, Hit, SearchRequest } from "../../protocol/types.ts";
import { useSearchCall } from "../explorer/use-worker-query.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Notice } from "../ui/notice.tsx";
import "./why-dialog.css";

const ROLES = { definition: "as a term that it defines", summary: "in its NAME line" };

function verdict({ matched, counted, fields, roles }: Explanation) {
  if (!matched) return { Icon: X, tone: "missed", text: "did not match" };
  if (!counted) return { Icon: Minus, tone: "idle", text: "matched, but does not count here" };
  return {
    Icon: Check,
    tone: "counted",
    text: fields.length > 0 ? `matched in ${[...fields, ...roles.map((role) => ROLES[role])].join(", ")}` : "matched",
  };
}

function Clauses({ clauses, total }: { clauses: readonly Explanation[]; total: number }) {
  return (
    <ul className="why-clauses">
      {clauses.map((clause, index) => {
        const { Icon, tone, text } = verdict(clause);
        const share = total > 0 && clause.score > 0 ? `${Math.round((clause.score / total) * 100)}%` : null;
        return (
          <li key={index}>
            <div className={`why-clause why-${tone}`}>
              <Icon aria-hidden />
              <span className="why-text">
                <code>{clause.label}</code> <span className="muted">{text}</span>
              </span>
              {share && (
                <span className="why-share" title={`${clause.score.toFixed(2)} of ${total.toFixed(2)}`}>
                  <span className="why-bar">
                    <span style={{ width: share }} />
                  </span>
                  {share}
                </span>
              )}
            </div>
            {clause.children.length > 0 && <Clauses clauses={clause.children} total={total} />}
          </li>
        );
      })}
    </ul>
  );
}

interface WhyDialogProps {
  hit: Hit;
  request: SearchRequest;
  onClose: () => void;
}

/** Explains a hit's score: which clauses of the query matched, what each adds, and which factors multiply the sum. */
export function WhyDialog({ hit, request, onClose }: WhyDialogProps) {
  const { data, error } = useSearchCall("explain", [request, hit.path]);
  const score = data?.factors.reduce((product, { factor }) => product * factor, data.clauses.score);
  return (
    <Dialog title="Why this result?" onClose={onClose}>
      <p className="why-lead">
        <b>{hit.title}</b>
        <span className="why-path muted">{hit.path}</span>
        <span className="muted">Score {score?.toFixed(2)}: the sum of its clauses, times the factors below them</span>
      </p>
      {error && <Notice tone="danger">{error.message}</Notice>}
      {data === null && <Notice>This document is no longer in the library.</Notice>}
      {data && <Clauses clauses={[data.clauses]} total={data.clauses.score} />}
      {data && data.factors.length > 0 && (
        <ul className="why-clauses why-factors" aria-label="Factors">
          {data.factors.map(({ label, factor }) => (
            <li key={label} className="why-clause">
              <span className="why-text">{label}</span> <b>× {factor.toFixed(2)}</b>
            </li>
          ))}
        </ul>
      )}
    </Dialog>
  );
}
