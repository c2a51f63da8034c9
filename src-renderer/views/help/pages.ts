import { lexer, type Token } from 'marked';

const SOURCES = import.meta.glob<string>('../../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMAGES = import.meta.glob<string>('../../../docs/**/*.{png,svg,jpg,webp}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** Reading order. Any other page follows these. */
const ORDER =
  'tutorial scenario layouts model weather measurements fit combiners budget link compare library studies passes cli clusters'.split(
    ' ',
  );

export interface Heading {
  text: string;
  anchor: string;
  /** All that stands under it. */
  source: string;
}

export interface Page {
  name: string;
  title: string;
  source: string;
  tokens: Token[];
  sections: Heading[];
}

/** The anchor that GitHub gives a heading, so that one link works in both places. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

function readPage(path: string, source: string): Page {
  const name = path.replace(/^.*\/|\.md$/g, '');
  const tokens = lexer(source);
  const page: Page = { name, title: name, source, tokens, sections: [] };
  for (const token of tokens) {
    if (token.type === 'heading' && token.depth === 1) page.title = token.text;
    if (token.type === 'heading' && token.depth === 2)
      page.sections.push({ text: token.text.replaceAll('`', ''), anchor: anchorOf(token.text), source: '' });
    const section = page.sections.at(-1);
    if (section) section.source += token.raw;
  }
  return page;
}

const rank = ({ name }: Page) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

export const PAGES = Object.entries(SOURCES)
  .map(([path, source]) => readPage(path, source))
  .sort((a, b) => rank(a) - rank(b));

export function imageUrl(href: string): string | undefined {
  return IMAGES[`../../../docs/${href.replace(/^\.\//, '')}`];
}
