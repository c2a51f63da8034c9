import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { linkBudget, predict } from '#core/index.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { fromRoot } from '../../scripts/root.js';
import { scenarioDocs } from '../../scripts/scenario-docs.js';

const read = (path) => readFileSync(fromRoot(path), 'utf8').replaceAll('\r\n', '\n');

test('the scenario reference is current (if not: npm run docs)', async () => {
  for (const [path, text] of Object.entries(await scenarioDocs())) expect(read(path)).toBe(text);
});

test('the JSON Schema takes scenarios as written and as resolved, and refuses mistakes', () => {
  const schema = z.fromJSONSchema(JSON.parse(read('docs/scenario.schema.json')));
  const files = readdirSync(fromRoot('examples')).filter((name) => name.endsWith('.json'));
  const inManual = /```json([^`]*)```/.exec(read('docs/scenario.md'))[1];
  for (const text of [inManual, ...files.map((name) => read(`examples/${name}`))]) {
    const scenario = JSON.parse(text);
    expect(schema.safeParse(scenario).error).toBeUndefined();
    expect(schema.safeParse(parseScenario(scenario)).error).toBeUndefined();
  }

  const accepts = (rest) => schema.safeParse({ atmosphere: { model: 'none' }, ...rest }).success;
  expect(accepts({ layout: { kind: 'file', path: 'array.cfg' } })).toBe(true);
  expect(accepts({ source: { elevationDeg: 2 } })).toBe(false);
  expect(accepts({ combiners: [{ kind: 'lms', window: 5 }] })).toBe(false);
  expect(accepts({ layout: { count: 3 } })).toBe(true);
  expect(accepts({ sample: 10 })).toBe(false);
  expect(accepts({ $schema: 'a.json', engine: 'Block', combiners: [{ kind: 'SMI', window: 5 }] })).toBe(true);
  expect(accepts({ layout: { kind: 'PRESET', name: 'VLA-Y' } })).toBe(true);
  expect(accepts({ engine: 'Blocks' })).toBe(false);
  expect(accepts({ combiners: [{ kind: 'LMS', window: 5 }] })).toBe(false);
});

test("the sweep's JSON Schema takes the examples, and refuses mistakes", () => {
  const json = JSON.parse(read('docs/sweep.schema.json'));
  expect(json.properties.scenario).toEqual({ $ref: 'scenario.schema.json' });
  // Zod follows no reference to another file.
  const schema = z.fromJSONSchema({ ...json, properties: { ...json.properties, scenario: {} } });
  for (const name of readdirSync(fromRoot('examples/studies')))
    expect(schema.safeParse(JSON.parse(read(`examples/studies/${name}`))).error).toBeUndefined();

  const accepts = (vary) => schema.safeParse({ $schema: 'a.json', scenario: {}, vary: [vary] }).success;
  const range = { parameter: 'source.carrierHz', from: '8 GHz', to: 32e9, steps: 3 };
  expect([accepts({ ...range, scale: 'LOG' }), accepts({ ...range, step: 3 })]).toEqual([true, false]);
});

test("the tutorial quotes the budget and the predicted loss of the budget page's example", () => {
  const scenario = JSON.parse(/```json([^`]*)```/.exec(read('docs/budget.md'))[1]);
  const [{ lossDb }] = predict(scenario).combiners;
  const { lines } = linkBudget(scenario, { lossDb });
  const tutorial = read('docs/tutorial.md').replaceAll('−', '-');
  const quoted = [...tutorial.split(/^## /m)[3].matchAll(/^\| (.*?) +\| +(-?[\d.]+) (dB\S*) \|/gm)];
  expect(quoted).toHaveLength(6);
  for (const [, label, value, unit] of quoted) {
    const line = lines.find((each) => each.label === label);
    expect([line.value.toFixed(2), line.unit], label).toEqual([value, unit]);
  }
  expect(tutorial).toContain(`gives ${lossDb.toFixed(3)} dB for a window`);
});

test('every link in the README and the manual leads to a file, and to a heading in it', () => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  const pages = readdirSync(fromRoot('docs')).filter((name) => name.endsWith('.md'));
  const links = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
      page,
      target: file ? join(dirname(page), file) : page,
      anchor,
    })),
  );
  const isBroken = ({ target, anchor }) =>
    !existsSync(fromRoot(target)) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(isBroken)).toEqual([]);
});
