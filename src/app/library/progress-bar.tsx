import type { Progress } from "../../protocol/types.ts";
import { describeStep } from "./describe.ts";
import "./progress-bar.css";

export function ProgressBar({ progress }: { progress: Progress | null }) {
  const known = progress?.total ? { value: progress.done, max: progress.total } : {};
  return <progress className="progress-bar" aria-label={describeStep(progress)} {...known} />;
}
