import { Menu, MenuButton, MenuItem } from "../ui/menu.tsx";
import { EXAMPLES } from "./examples.ts";
import { runExample } from "./run-example.ts";

export function ExamplesMenu() {
  const trigger = <MenuButton variant="default">Example queries</MenuButton>;
  return (
    <Menu trigger={trigger} onAction={(query) => runExample(String(query))}>
      {EXAMPLES.map(({ query, shows }) => (
        <MenuItem key={query} id={query} description={shows}>
          {query}
        </MenuItem>
      ))}
    </Menu>
  );
}
