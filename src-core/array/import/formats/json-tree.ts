import { parseTree, type Node } from 'jsonc-parser';
import { InputError } from '../../../base/errors.ts';
import { readJson } from '../../../base/json.ts';
import { numberCell } from '../../../base/tables/numbers.ts';
import { lineFinder, tooManyCells } from '../../../base/tables/rows.ts';
import { LAYOUT_LIMITS } from '../source.ts';

export interface JsonDocument {
  root: Node;
  lineOf: (node: Node) => number;
}

/** Checks a JSON text and parses it, keeping where each value stands. One value on each line counts as a list. */
export function parseDocument(text: string): JsonDocument {
  if (text.split(/[,[{]/, LAYOUT_LIMITS.cells + 1).length > LAYOUT_LIMITS.cells)
    throw tooManyCells(LAYOUT_LIMITS);
  const lines = text.trimEnd().split('\n', LAYOUT_LIMITS.cells);
  const isWhole = (line: string) => /^(\[.*\]|\{.*\})\r?$/.test(line);
  const json =
    lines.length > 1 && lines.every(isWhole) ? `[${text.trimEnd().replaceAll('\n', ',\n')}]` : text;
  readJson(new TextEncoder().encode(json));
  const root = parseTree(json, [], { allowTrailingComma: true });
  if (!root) throw new InputError('the file is empty');
  const lineAt = lineFinder(json);
  return { root, lineOf: ({ offset }) => lineAt(offset) };
}

/** An object's keys with their values; none for anything else. */
export function entriesOf(node: Node | undefined): [key: string, value: Node][] {
  if (node?.type !== 'object') return [];
  return (node.children ?? []).flatMap(({ children: [key, value] = [] }) =>
    value ? [[String(key.value), value]] : [],
  );
}

export function memberOf(node: Node | undefined, key: string): Node | undefined {
  return entriesOf(node).find(([each]) => each === key)?.[1];
}

/** A list's items; none for anything else. */
export function itemsOf(node: Node | undefined): Node[] {
  return (node?.type === 'array' && node.children) || [];
}

export function isScalar({ type }: Node): boolean {
  return type !== 'array' && type !== 'object';
}

/** A value as a table's cell. Null is blank. */
export function cellOf(node: Node): string {
  if (!isScalar(node)) return `(${node.type === 'array' ? 'a list' : 'an object'})`;
  return node.type === 'number' ? numberCell(Number(node.value)) : String(node.value ?? '').trim();
}
