import type { Appearance, Section } from "../text/sections.ts";
import { groupBy } from "../util/lists.ts";
import { inputsOf } from "./document-inputs.ts";
import { MAX_APPEARANCES_IN_PAGE } from "./limits.ts";
import type { Inclusion, PageSection } from "./page.ts";
import type { TableOfContents } from "./table-of-contents.ts";

/** A result opens within its page only if the page has at most this many inclusions. */
const SHORT_PAGE = 40;

/**
 * Returns a document's table of sections for each page that shows it. The first inclusion must cover the whole
 * document.
 */
export function appearancesOf(inclusions: readonly Inclusion[], contents: TableOfContents): Appearance[] {
  const [first, ...others] = inclusions;
  // A file that only sets attributes is not visible in the pages that include it.
  const built = first.evaluation.file.outline?.hasText
    ? others.filter(({ isShown, page }) => isShown && page.isBuilt)
    : [];
  const shown = groupBy(built, ({ page }) => page.path).flatMap((inPage) => inPage.slice(0, MAX_APPEARANCES_IN_PAGE));
  const variants = shown.length > 0 ? inputsOf(inclusions).variants : null;
  return [first, ...shown].map((inclusion) => {
    const { page, evaluation, isShown } = inclusion;
    const showsAll = evaluation.lines === null && evaluation.skipped.length === 0;
    return {
      page: page.path,
      address: page.address,
      lines: !isShown ? [] : showsAll ? null : evaluation.shownLines,
      variant: variants?.get(inclusion) ?? 0,
      // A whole book takes seconds to render.
      opensInPage:
        isShown &&
        inclusion.parent !== null &&
        page.inclusions.length <= SHORT_PAGE &&
        (page.resource !== null || inclusion !== first),
      sections: sectionsOf(inclusion, inclusion === first, contents.trailOf(page)),
    };
  });
}

function sectionsOf(inclusion: Inclusion, hasAll: boolean, pageTrail: readonly string[]): Section[] {
  const own = inclusion.sections.filter(({ heading }) => hasAll || !heading?.isSkipped);
  const titles = own.filter(({ heading }) => heading?.section === 0);
  const title = titles.find(({ heading }) => !heading?.isSkipped) ?? titles.at(0);
  const top = title ?? inclusion.above;
  const numbers = new Map<PageSection, number>([[top, 0]]);
  for (const section of own) if (section.heading?.section) numbers.set(section, section.heading.section);
  const trailTo = (section: PageSection | null): string[] =>
    section ? [...trailTo(section.parent), section.title] : [...pageTrail];
  return Array.from(numbers, ([section, number]) => ({
    number,
    title: section.title,
    level: section.level,
    line: section === inclusion.above && number === 0 && !title ? 1 : (section.heading?.line ?? 1),
    id: section.id,
    parent: (section.parent && numbers.get(section.parent)) ?? trailTo(section.parent),
  }));
}
