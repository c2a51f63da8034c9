import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGES } from '#renderer/views/help/pages.ts';
import { searchOf } from '#renderer/views/help/search.ts';
import { fromRoot } from '../../../../scripts/root.js';

const find = searchOf(PAGES);
const places = (query) =>
  find(query).flatMap(({ name, sections }) => sections.map(({ anchor }) => `${name}#${anchor}`));

test.each([
  ['G/T', 'the-link', ['g/t', 'GT', 'G / T', 'G over T']],
  ['Es/N₀', 'the-link', ['Es/N0', 'Es/No', 'ES/NO', 'EsN0', 'esno', 'Es / N0', 'Es N0', 'E_s/N_0']],
  ['Eb/N₀', 'the-link', ['Eb/N0', 'EbNo']],
  ['C/N₀', 'the-link', ['C/No', 'CN0']],
  ['dB-Hz', 'the-link', ['dBHz', 'db hz', 'dB–Hz', 'dB·Hz', 'dB/Hz']],
  ['Cn²', 'the-atmosphere', ['Cn2', 'CN^2', 'C_n^2', 'C_{n}^{2}', 'Cₙ²', 'Cn squared', 'C2n']],
  ['Attenuation', 'the-atmosphere', ['attenuation', ' ATTENUATION ']],
])('Help finds %s in the glossary, however it is typed', (term, section, spellings) => {
  const glossary = PAGES.find(({ name }) => name === 'glossary');
  expect(glossary.sections.find(({ anchor }) => anchor === section).source).toContain(`| ${term}`);
  expect(places(term)).toContain(`glossary#${section}`);
  for (const spelling of spellings) expect(places(spelling), spelling).toEqual(places(term));
});

test('a symbol is not found inside other words, and every word must be there', () => {
  const pages = ['The length of a sample', 'Yes, no G/T'].map((source) => ({ source, sections: [] }));
  const sources = (query) => searchOf(pages)(query).map(({ source }) => source);
  expect(['GT', 'EsNo', 'sample LENGTH', 'sample G/T', '(['].map(sources)).toEqual([
    ['Yes, no G/T'],
    [],
    ['The length of a sample'],
    [],
    [],
  ]);
});

test('Help holds every page of the manual', () => {
  const files = readdirSync(fromRoot('docs')).filter((name) => name.endsWith('.md'));
  expect(PAGES.map(({ name }) => `${name}.md`).sort()).toEqual(files.sort());
});

test('the README lists every page, under its own title and in the order of Help', () => {
  const rows = readFileSync(fromRoot('README.md'), 'utf8').matchAll(/^\| \[(.*?)\]\(docs\/(.*?)\.md\)/gm);
  expect([...rows].map(([, title, name]) => ({ title, name }))).toEqual(
    PAGES.map(({ title, name }) => ({ title, name })),
  );
});
