import { Ban } from "lucide-react";
import { wordToExclude } from "../../protocol/types.ts";
import { IconButton } from "../ui/button.tsx";
import { useNotAProject } from "./use-not-a-project.ts";

export function NotAProjectButton({ name }: { readonly name: string }) {
  const notAProject = useNotAProject();
  if (wordToExclude(name) === null) return null;
  return <IconButton icon={Ban} size="small" label={`Not a project: ${name}`} onPress={() => notAProject(name)} />;
}
