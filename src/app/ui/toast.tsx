import { X } from "lucide-react";
import { useEffect, useState } from "react";
import { Button, IconButton } from "./button.tsx";
import "./toast.css";

interface Toast {
  message: string;
  action?: { label: string; run: () => void };
}

const SHOWN_MILLISECONDS = 8000;

let show: ((toast: Toast) => void) | undefined;

/** Shows a message at the foot of the page for a few seconds. It replaces the previous one. */
export function toast(message: string, action?: Toast["action"]): void {
  show?.({ message, action });
}

export function ToastArea() {
  const [current, setCurrent] = useState<Toast | null>(null);
  const [held, setHeld] = useState(false);
  const close = () => {
    setCurrent(null);
    setHeld(false);
  };

  useEffect(() => {
    show = setCurrent;
  }, []);
  useEffect(() => {
    if (!current || held) return;
    const timer = setTimeout(setCurrent, SHOWN_MILLISECONDS, null);
    return () => clearTimeout(timer);
  }, [current, held]);

  const act = () => {
    close();
    current?.action?.run();
  };
  return (
    // `data-react-aria-top-layer` keeps the toast usable while a modal dialog makes the rest of the page inert.
    <section
      className="toast-area"
      aria-label="Messages"
      aria-live="polite"
      data-react-aria-top-layer
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      {current && (
        <div className="line toast">
          {current.message}
          {current.action && (
            <Button size="small" onPress={act}>
              {current.action.label}
            </Button>
          )}
          <IconButton icon={X} label="Dismiss" size="small" onPress={close} />
        </div>
      )}
    </section>
  );
}
