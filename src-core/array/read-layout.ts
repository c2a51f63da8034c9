import { InputError } from '../base/errors.ts';
import { parseWith } from '../fields/parse-with.ts';
import { interpret, type ImportedLayout } from './import/interpret.ts';
import { importOptionsSchema, type ImportOptions } from './import/options.ts';
import { readSource } from './import/read-source.ts';
import type { z } from 'zod';

/** A file's text or bytes. Only an OSKAR model's files need their names. */
export type LayoutContent = string | Uint8Array;

export type LayoutOptions = z.input<typeof importOptionsSchema>;

function bytesOf(content: unknown): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  if (content instanceof Uint8Array) return content;
  throw new InputError('a layout file must be given as its text, or as its bytes in a Uint8Array');
}

/**
 * The antennas in a layout file of any format that the app reads, with what was assumed in reading it.
 * Throws an InputError for a bad row, or for a question that the option named in its path would settle.
 */
export function readLayout(
  content: LayoutContent | readonly { name: string; content: LayoutContent }[],
  options: LayoutOptions = {},
): ImportedLayout {
  const settled: ImportOptions = parseWith(importOptionsSchema, options);
  const files = Array.isArray(content)
    ? content.map((file) => ({ name: String(file?.name ?? ''), bytes: bytesOf(file?.content) }))
    : [{ name: '', bytes: bytesOf(content) }];
  return interpret(readSource(files, settled), settled);
}
