import type { Page } from './pages.ts';

/** The ways in which engineers type the field's symbols, and the one spelling that a search compares. */
const SPELLINGS: [RegExp, string][] = [
  [/\bg ?(?:\/|over|-)? ?t\b/g, 'g/t'],
  [/\b(es|eb|pt|c) ?(?:\/|over|-)? ?n[0o]\b/g, '$1/n0'],
  [/\bdb[ ./·-]*hz\b/g, 'db-hz'],
  [/\bc(?: ?n[ -]?(?:2|squared)|2n)\b/g, 'cn2'],
];

/** Text without the differences that a keyboard makes: case, accents, raised and lowered figures, dashes and TeX. */
function plain(text: string): string {
  const typed = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}_^{}$]/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[⁄∕]/g, '/')
    .replace(/\s+/g, ' ');
  return SPELLINGS.reduce((spelled, [pattern, spelling]) => spelled.replace(pattern, spelling), typed);
}

/** Returns a search, which gives the pages that hold every word, each with only the sections that do. */
export function searchOf(pages: Page[]): (query: string) => Page[] {
  const texts = new Map<string, string>();
  function plainOnce(source: string): string {
    const text = texts.get(source) ?? plain(source);
    texts.set(source, text);
    return text;
  }
  return (query) => {
    const words = plain(query).match(/\S+/g) ?? [];
    const matches = ({ source }: { source: string }) =>
      words.every((word) => plainOnce(source).includes(word));
    return pages.filter(matches).map((page) => ({ ...page, sections: page.sections.filter(matches) }));
  };
}
