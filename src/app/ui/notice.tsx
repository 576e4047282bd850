import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./button.tsx";
import "./notice.css";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface NoticeProps {
  tone?: keyof typeof ICONS;
  actions?: ReactNode;
  onDismiss?: () => void;
  children: ReactNode;
}

/** Shows a message in the flow of the page. Screen readers announce the tones "warning" and "danger" as alerts. */
export function Notice({ tone = "info", actions, onDismiss, children }: NoticeProps) {
  const Icon = ICONS[tone];
  return (
    <div className={`notice notice-${tone}`} role={tone === "warning" || tone === "danger" ? "alert" : "status"}>
      <Icon aria-hidden />
      <div className="wrap notice-content">
        <div className="notice-text">{children}</div>
        {actions && <div className="wrap">{actions}</div>}
      </div>
      {onDismiss && <IconButton icon={X} label="Dismiss" size="small" onPress={onDismiss} />}
    </div>
  );
}
