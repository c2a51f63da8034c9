import { expect, test } from 'vitest';
import { readJson } from '#core/base/json.ts';

const read = (text) => readJson(new TextEncoder().encode(text));

test.each([
  ['// top\r\n{"a": 1 /* one */, "b": [1, 2, /* last */], // end\n}// tail', { a: 1, b: [1, 2] }],
  ['[[1,],{"a":{},},[],"x",]', [[1], { a: {} }, [], 'x']],
  ['[1, [], 2, {}]', [1, [], 2, {}]],
  ['{"url": "http://a/*b*/,]", "c": ",}"}', { url: 'http://a/*b*/,]', c: ',}' }],
])('comments and trailing commas are passed over, but not in text: %s', (text, value) => {
  expect(read(text)).toEqual(value);
});

test.each([
  ['[1,,]', /column 4: .* a value must come here/],
  ['{,}', /line 1, column 2/],
  ['[1/* */2]', /a comma is missing/],
  ['{"a": 1} /* open', /must close with \*\//],
  ['// nothing else', /a value must come here/],
])('%s is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a key named __proto__ stays a key', () => {
  expect(Object.keys(read('{"__proto__": {"seed": 2},}'))).toEqual(['__proto__']);
});
