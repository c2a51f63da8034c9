import { z } from 'zod';
import { method } from './method.ts';

/** A planned pass is started, estimated and read as any other study. */
export const passMethods = {
  /** The passes of a target over a site, in a window of time. */
  'passes.list': method(z.object({ view: z.unknown() }), ({ view }, { runner }, signal) =>
    runner.task('listPasses', view, signal),
  ),
  /** A pass's summaries before any run. Their `sweep` is the study, with its points. */
  'passes.plan': method(z.object({ sweep: z.unknown() }), ({ sweep }, { runner }, signal) =>
    runner.task('planPass', sweep, signal),
  ),
};
