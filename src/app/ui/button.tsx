import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from "react-aria-components";
import "./button.css";

interface ButtonProps extends Omit<AriaButtonProps, "className" | "children"> {
  variant?: "default" | "primary" | "quiet" | "danger" | "link";
  size?: "medium" | "small";
  icon?: LucideIcon;
  /** The tooltip. React Aria does not pass `title` on, so the button sets it itself. */
  title?: string;
  className?: string;
  children?: ReactNode;
}

export function Button(props: ButtonProps) {
  const { variant = "default", size = "medium", icon: Icon, title, className = "", children, ...rest } = props;
  return (
    <AriaButton
      {...rest}
      className={`button button-${variant} button-${size} ${className}`}
      render={(attributes) => <button {...attributes} title={title} />}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ label, className = "", ...rest }: IconButtonProps) {
  return <Button variant="quiet" aria-label={label} title={label} {...rest} className={`button-icon ${className}`} />;
}
