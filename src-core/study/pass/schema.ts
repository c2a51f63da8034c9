import { z } from 'zod';
import { choice, count, list, number } from '../../fields/fields.ts';
import { section, writtenByProduct } from '../../fields/section.ts';
import { maskField, viewSchema } from '../../orbits/track.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { siteSchema } from '../../scenario/site.ts';

export const USUAL_POINTS = 24;
export const MOST_POINTS = 200;
/** The even steps in which the track is drawn, and its data volume summed. */
export const TRACK_STEPS = 120;
/** The lowest elevation that a scenario takes. */
const LOWEST_MASK_DEG = 5;

const figure = z.number().nullable();

/** How one combiner is run at one point, and what theory expects of it. */
const choiceSchema = section({
  /** The worst wind, where the scenario's own is not used. */
  windFromDeg: figure,
  /** The best window and its update interval, in samples, where the scenario's own are not used. */
  best: section({ window: z.number(), updateEvery: z.number() }).nullable(),
  windowS: figure,
  lossDb: figure,
  marginDb: figure,
  bitRateBps: figure,
});

const sampleSchema = section({
  utc: z.iso.datetime(),
  azimuthDeg: z.number(),
  elevationDeg: z.number(),
  /** The array's, before any combining loss. */
  cn0DbHz: z.number(),
});

const pointSchema = sampleSchema.extend({
  rangeKm: figure,
  azimuthRateDegPerS: z.number(),
  elevationRateDegPerS: z.number(),
  combiners: list(choiceSchema, 1, LIMITS.combiners),
});

/** All that is known of a pass before any run. With it, the study needs neither a file nor an ephemeris. */
const forecastSchema = writtenByProduct(
  section({
    site: siteSchema,
    peakElevationDeg: z.number(),
    /** From rise to set: the even steps, and the culmination. */
    track: list(sampleSchema, 2, TRACK_STEPS + 2),
    points: list(pointSchema, 2, MOST_POINTS),
    /** When a dish looks partly into another. */
    shadows: list(section({ fromUtc: z.iso.datetime(), toUtc: z.iso.datetime() }), 0, TRACK_STEPS),
    warnings: z.array(section({ code: z.string(), path: z.string(), message: z.string() })),
    /** A digest of the rest, and of all that it follows from. While it holds, the pass is not planned again. */
    check: z.string(),
  }),
);

export const passSchema = viewSchema.extend({
  minElevationDeg: maskField(LOWEST_MASK_DEG),
  number: count({ label: 'Pass', help: 'Which pass in the window, from 1.', min: 1, max: 100_000 }).default(
    1,
  ),
  points: count({
    label: 'Points',
    help: `Evenly spaced from rise to set; each is a run. By default, ${USUAL_POINTS}.`,
    min: 2,
    max: MOST_POINTS,
  }).optional(),
  stepS: number({
    label: 'Step',
    help: 'The most time between points, where their number is not given.',
    dimension: 'time',
    min: 0.001,
    max: 1e7,
  }).optional(),
  integration: choice({
    label: 'Integration time',
    help: 'The best is the one for which theory predicts the least loss.',
    choices: { scenario: 'As in the scenario', best: 'The best at each point' },
  }).default('scenario'),
  wind: choice({
    label: 'Wind direction',
    help: 'If it is unknown, each point takes the direction that loses most there.',
    choices: { worst: 'Unknown: take the worst', scenario: 'As in the scenario' },
  }).optional(),
  realizations: count({
    label: 'Realizations',
    help: "For each point. By default, the scenario's.",
    min: 2,
    max: LIMITS.realizations,
  }).optional(),
  forecast: forecastSchema.optional(),
});

export type PassOptions = z.output<typeof passSchema>;
export type Forecast = z.output<typeof forecastSchema>;
export type TrackSample = z.output<typeof sampleSchema>;
export type PassPoint = z.output<typeof pointSchema>;
export type CombinerChoice = z.output<typeof choiceSchema>;
