import type { z } from 'zod';
import { expected } from '../base/show-value.ts';
import { count, text } from '../fields/fields.ts';
import { section } from '../fields/section.ts';

/** Slurm holds 10,000 jobs unless a site raises MaxJobCount. */
export const MAX_TASKS = 8192;

/** Slurm's own MaxArraySize of 1001 allows the indices 1 to 1000. */
export const DEFAULT_ARRAY_SIZE = 1000;

/** The highest MaxArraySize that Slurm allows. */
const LARGEST_ARRAY = 4_000_001;

const NAME = { form: /^\w[\w.,-]*$/, allowed: 'a name of letters, digits and _ . , -' };

/** These values stand unquoted in #SBATCH lines, so each has a strict form. */
const FORMS = [
  { key: 'partition', ...NAME },
  { key: 'account', ...NAME },
  { key: 'time', form: /^(\d+-)?\d+(:\d\d?){0,2}$/, allowed: 'a time such as 30, 2:00:00 or 1-12:00:00' },
  { key: 'memory', form: /^\d+[KMGT]?$/i, allowed: 'a size such as 800M or 4G' },
] as const;

const word = (label: string, help: string) => text({ label, help, maxLength: 100 }).optional();

export const slurmOptionsSchema = section({
  partition: word('Partition', "By default, the cluster's own choice."),
  account: word('Account', 'If the cluster asks for one.'),
  shards: count({
    label: 'Shards',
    help: 'Tasks for each scenario. By default, one per 15 minutes of one core.',
    min: 1,
    max: MAX_TASKS,
  }).optional(),
  cpus: count({ label: 'Cores', help: 'For each task.', min: 1, max: 1024 }).default(1),
  time: word('Time limit', 'For each task, such as 30 or 2:00:00. By default, from the estimate.'),
  memory: word('Memory', 'For each task, such as 800M or 4G. By default, from the estimate.'),
  arraySize: count({
    label: 'Array size',
    help: `The most tasks in one job array: the cluster's MaxArraySize. By default, ${DEFAULT_ARRAY_SIZE}.`,
    min: 1,
    max: LARGEST_ARRAY,
  }).optional(),
}).superRefine((options, context) => {
  for (const { key, form, allowed } of FORMS) {
    const value = options[key];
    if (value !== undefined && !form.test(value))
      context.addIssue({ code: 'custom', path: [key], message: expected(allowed, value) });
  }
});

export type SlurmOptions = z.output<typeof slurmOptionsSchema>;
