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

/** The pages in reading order, under the headings that Help gives them. The README's table has the same order. */
const CHAPTERS: Record<string, string[]> = {
  Start: ['tutorial', 'glossary', 'install'],
  'Describe a link': ['scenario', 'layouts', 'weather', 'budget', 'combiners'],
  'Get answers': ['prediction', 'passes', 'studies', 'compare', 'link'],
  'Use your own data': ['measurements', 'fit'],
  'Judge the numbers': ['model', 'validation', 'large-arrays', 'performance'],
  'Scripts and files': ['cli', 'programs', 'clusters', 'library', 'architecture'],
};

export interface Heading {
  text: string;
  anchor: string;
  /** All that stands under it. */
  source: string;
}

export interface Page {
  name: string;
  title: string;
  chapter: string;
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

function readPage(name: string, chapter: string): Page {
  const source = SOURCES[`../../../docs/${name}.md`];
  const tokens = lexer(source);
  const page: Page = { name, title: name, chapter, source, tokens, sections: [] };
  for (const token of tokens) {
    if (token.type === 'heading' && token.depth === 1) page.title = token.text;
    if (token.type === 'heading' && token.depth === 2)
      page.sections.push({ text: token.text.replaceAll('`', ''), anchor: anchorOf(token.text), source: '' });
    const section = page.sections.at(-1);
    if (section) section.source += token.raw;
  }
  return page;
}

export const PAGES = Object.entries(CHAPTERS).flatMap(([chapter, names]) =>
  names.map((name) => readPage(name, chapter)),
);

export function imageUrl(href: string): string | undefined {
  return IMAGES[`../../../docs/${href.replace(/^\.\//, '')}`];
}
