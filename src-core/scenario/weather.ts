import type { z } from 'zod';
import { choice, number } from '../fields/fields.ts';
import { section } from '../fields/section.ts';

export const weatherSchema = section({
  site: choice({
    label: 'Site',
    help: 'Its published statistics give the turbulence and the attenuation.',
    choices: {
      goldstone: 'Goldstone',
      canberra: 'Canberra',
      madrid: 'Madrid',
      'white-sands': 'White Sands',
      guam: 'Guam',
    },
  }).optional(),
  percentile: number({
    label: 'Percentile',
    help: 'The weather is no worse than this for that share of a year.',
    dimension: 'percent',
    min: 1,
    max: 99,
  }),
});

export type Weather = z.output<typeof weatherSchema>;
