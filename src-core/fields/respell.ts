import { z } from 'zod';
import { isObject } from '../base/is-object.ts';
import { bare, kindOfSection } from './walk.ts';

/** Whether an input is this word, in any letter case. */
export function isWord(input: unknown, word: unknown): boolean {
  return (
    typeof input === 'string' && typeof word === 'string' && input.trim().toLowerCase() === word.toLowerCase()
  );
}

/** A copy of an input, valid or not, with each choice and kind in the letter case that the schema has. */
export function respell(outer: z.core.$ZodType, input: unknown): unknown {
  const schema = bare(outer);
  if (schema instanceof z.ZodEnum || schema instanceof z.ZodLiteral) {
    const words = schema instanceof z.ZodEnum ? schema.options : [...schema.values];
    return words.includes(input as string) ? input : (words.find((word) => isWord(input, word)) ?? input);
  }
  if (schema instanceof z.ZodArray && Array.isArray(input))
    return input.map((item) => respell(schema.element, item));
  if (schema instanceof z.ZodUnion && typeof input === 'string')
    return schema.options.reduce<unknown>((word, option) => respell(option, word), input);
  if (!isObject(input)) return input;
  if (schema instanceof z.ZodUnion) {
    const chosen = schema.options.find((option) => isWord(input.kind, kindOfSection(option)));
    return chosen ? respell(chosen, input) : input;
  }
  if (!(schema instanceof z.ZodObject)) return input;
  const given = Object.keys(schema.shape).filter((key) => Object.hasOwn(input, key));
  return {
    ...input,
    ...Object.fromEntries(given.map((key) => [key, respell(schema.shape[key], input[key])])),
  };
}
