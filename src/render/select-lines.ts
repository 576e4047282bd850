const TAG_DIRECTIVE = /\b(tag|end)::(\S+?)\[\](?=$|\s)/;

export interface Selection {
  readonly lines?: string;
  readonly tag?: string;
  readonly tags?: string;
}

/** The lines that an include's `lines`, `tag` or `tags` asks for, and the tags that it names in vain. */
export function selectLines(lines: string[], selection: Selection): { lines: string[]; missingTags: string[] } {
  if (selection.lines) return { lines: byNumber(lines, items(selection.lines)), missingTags: [] };
  const tags = items(selection.tag ?? selection.tags ?? "");
  return tags.length > 0 ? byTag(lines, tags) : { lines, missingTags: [] };
}

function items(list: string): string[] {
  return list
    .split(/[,;]/)
    .map((item) => item.trim())
    .filter((item) => item !== "" && item !== "!");
}

function byNumber(lines: string[], ranges: string[]): string[] {
  const bounds = ranges.map((range) => {
    const [first, last = first] = range.split("..");
    return [Number(first), last === "" || Number(last) < 0 ? Infinity : Number(last)];
  });
  return lines.filter((_, index) => bounds.some(([first, last]) => first <= index + 1 && index + 1 <= last));
}

/** `*` stands for every tagged region, `**` for all lines, and `!` leaves out. */
function byTag(lines: string[], tags: string[]) {
  const wanted = new Map(tags.map((tag) => [tag.replace(/^!/, ""), !tag.startsWith("!")]));
  const named = [...wanted].filter(([name]) => name !== "*" && name !== "**");
  const onlyExcludes = ![...wanted.values()].includes(true);
  const untagged = wanted.get("**") ?? (wanted.has("*") ? tags[0] === "!*" : onlyExcludes);
  const otherTags = wanted.get("*") ?? (wanted.get("**") === false && named[0]?.[1] === false ? true : undefined);

  const missing = new Set(named.filter(([, isWanted]) => isWanted).map(([name]) => name));
  const open: { name: string; selected: boolean }[] = [];
  const selected = lines.filter((line) => {
    const enclosing = open.at(-1);
    const directive = TAG_DIRECTIVE.exec(line);
    if (!directive) return enclosing?.selected ?? untagged;
    const [, edge, name] = directive;
    if (edge === "end") {
      const index = open.findLastIndex((region) => region.name === name);
      if (index >= 0) open.splice(index, 1);
    } else {
      missing.delete(name);
      const choice = wanted.get(name) ?? (otherTags && (enclosing?.selected ?? true));
      if (choice !== undefined) open.push({ name, selected: choice });
    }
    return false;
  });
  return { lines: selected, missingTags: [...missing] };
}
