import { isObject } from '../base/is-object.ts';
import { kindOf } from './kinds.ts';
import { parseSweep } from './study-file.ts';

/** A study's file, ready to be expanded. Only a kind that looks something up first, as a pass does, changes it. */
export async function prepareSweep(input: unknown): Promise<unknown> {
  const prepare = isObject(input) && kindOf(input).prepare;
  return prepare ? prepare(parseSweep(input), input) : input;
}
