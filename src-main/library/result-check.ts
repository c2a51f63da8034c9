import { z } from 'zod';
import type { Result } from '#core/metrics/result.ts';
import { parseWith } from '#core/fields/parse-with.ts';

/** Throws unless a result from elsewhere has the shape that the views rely on. */
export function checkResult(result: Result, points: number): Result {
  const curve = z.custom(
    (value) =>
      Array.isArray(value) &&
      value.length === points &&
      value.every((point) => point === null || Number.isFinite(point)),
    `must be a list of ${points} numbers`,
  );
  const metric = z.object({ mean: curve, stderr: curve, p05: curve, p50: curve, p95: curve });
  const decibels = z.number().nullable();
  const combiner = z.object({
    label: z.string(),
    mse: metric,
    misalignment: metric,
    combiningLossDb: metric,
    steadyState: z.object({
      lossDb: decibels,
      stderrDb: decibels,
      p05Db: decibels,
      p05StderrDb: z.number().optional(),
      arrayGainDb: decibels,
      marginDb: z.number().optional(),
      bitRateBps: z.number().optional(),
    }),
  });
  const schema = z.object({
    version: z.literal(1),
    engineVersion: z.string(),
    scenario: z.object({}),
    realizations: z.int().min(1),
    warnings: z.array(z.string()),
    sample: curve,
    timeS: curve,
    wienerMse: curve,
    ensembleWienerMse: curve,
    combiners: z.array(combiner).min(1),
    apertureLossDb: z.array(z.number()).optional(),
  });
  parseWith(schema, result);
  return result;
}
