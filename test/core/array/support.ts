import { expect } from 'vitest';
import { interpret } from '#core/array/import/interpret.ts';
import { readSource } from '#core/array/import/read-source.ts';
import { InputError } from '#core/base/errors.ts';

export const file = (name, content) => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
});

export const readFiles = (files, options = {}) => interpret(readSource(files, options), options);

export const read = (content, options = {}) => readFiles([file('antennas', content)], options);

/** The message with which a file is refused; it begins with the option, if one is asked for. */
export function refusal(content, options = {}) {
  try {
    read(content, options);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return expect.fail('the file was read');
}

export const positions = ({ antennas }) => antennas.map(({ eastM, northM, upM }) => [eastM, northM, upM]);

export const near = (rows, digits = 3) =>
  rows.map((row) => row.map((value) => expect.closeTo(value, digits)));
