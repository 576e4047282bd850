import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "./button.tsx";
import "./notice.css";

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

interface NoticeAction {
  label: string;
  run: () => unknown;
  isPrimary?: boolean;
}

interface NoticeProps {
  tone?: keyof typeof ICONS;
  /** Each action becomes a button after the text. */
  actions?: readonly NoticeAction[];
  /** The menu stands before the buttons, and is shown only with them. */
  menu?: ReactNode;
  onDismiss?: () => void;
  children: ReactNode;
}

/** Shows a message in the flow of the page. Screen readers announce the tones "warning" and "danger" as alerts. */
export function Notice({ tone = "info", actions = [], menu, onDismiss, children }: NoticeProps) {
  const Icon = ICONS[tone];
  return (
    <div className={`notice notice-${tone}`} role={tone === "warning" || tone === "danger" ? "alert" : "status"}>
      <Icon aria-hidden />
      <div className="wrap notice-content">
        <div className="notice-text">{children}</div>
        {actions.length > 0 && (
          <div className="wrap">
            {menu}
            {actions.map(({ label, run, isPrimary }, at) => (
              <Button key={at} size="small" variant={isPrimary ? "primary" : "default"} onPress={run}>
                {label}
              </Button>
            ))}
          </div>
        )}
      </div>
      {onDismiss && <IconButton icon={X} label="Dismiss" size="small" onPress={onDismiss} />}
    </div>
  );
}
