import { Check, ChevronDown, ChevronRight } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  type MenuItemProps as AriaMenuItemProps,
  type MenuProps as AriaMenuProps,
  MenuTrigger,
  Popover,
  SubmenuTrigger,
  Text,
} from "react-aria-components";
import { Button } from "./button.tsx";
import { type ChoiceProps, valuesOf } from "./choice.ts";
import "./menu.css";

interface MenuProps extends AriaMenuProps<object> {
  /** The `Button` that opens the menu. */
  trigger: ReactNode;
}

export function Menu({ trigger, ...menu }: MenuProps) {
  return (
    <MenuTrigger>
      {trigger}
      <Popover className="popover" placement="bottom end" offset={4}>
        <AriaMenu className="menu" {...menu} />
      </Popover>
    </MenuTrigger>
  );
}

/** A quiet button that opens a menu. */
export function MenuButton({ children, ...button }: ComponentProps<typeof Button>) {
  return (
    <Button variant="quiet" size="small" {...button}>
      {children}
      <ChevronDown aria-hidden />
    </Button>
  );
}

/** Shows a button that names the chosen value, and opens a menu of all values. */
export function ChoiceMenu<Value extends string>({ label, options, value, onChange }: ChoiceProps<Value>) {
  const trigger = <MenuButton aria-label={`${label}: ${options[value]}`}>{options[value]}</MenuButton>;
  return (
    <Menu trigger={trigger} selectionMode="single" selectedKeys={[value]}>
      {valuesOf(options).map((each) => (
        <MenuItem key={each} id={each} onAction={() => onChange(each)}>
          {options[each] ?? each}
        </MenuItem>
      ))}
    </Menu>
  );
}

type SubmenuProps = AriaMenuProps<object> & { label: string; isDisabled: boolean };

export function Submenu({ label, isDisabled, ...menu }: SubmenuProps) {
  return (
    <SubmenuTrigger>
      <AriaMenuItem className="menu-item menu-parent" textValue={label} isDisabled={isDisabled}>
        {label}
        <ChevronRight aria-hidden />
      </AriaMenuItem>
      <Popover className="popover">
        <AriaMenu className="menu" {...menu} />
      </Popover>
    </SubmenuTrigger>
  );
}

interface MenuItemProps extends Omit<AriaMenuItemProps, "children"> {
  description?: string;
  children: string;
}

export function MenuItem({ description, children, ...item }: MenuItemProps) {
  return (
    <AriaMenuItem className="menu-item" textValue={children} {...item}>
      {({ selectionMode }) => (
        <>
          {selectionMode !== "none" && <Check className="menu-check" aria-hidden />}
          <span className="menu-item-text">
            <Text slot="label">{children}</Text>
            {description && <Text slot="description">{description}</Text>}
          </span>
        </>
      )}
    </AriaMenuItem>
  );
}
