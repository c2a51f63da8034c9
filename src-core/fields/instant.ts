import { z } from 'zod';
import { expected } from '../base/show-value.ts';
import { readUtc, writeUtc, YEARS } from '../units/utc.ts';

const ALLOWED = `a date and time such as 2027-02-19T06:00:00Z, in the years ${YEARS.first} to ${YEARS.last}`;

/** Takes a date and time in any spelling that `readUtc` knows, and gives ISO 8601 in UTC. */
export function instant(description: string) {
  const read = (input: string, context: z.RefinementCtx) => {
    const seconds = typeof input === 'string' ? readUtc(input) : undefined;
    if (seconds !== undefined) return writeUtc(seconds);
    context.addIssue(expected(ALLOWED, input));
    return z.NEVER;
  };
  return z.preprocess(read, z.string()).describe(description);
}
