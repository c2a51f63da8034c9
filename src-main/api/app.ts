import { z } from 'zod';
import { ENGINE_VERSION } from '#core/metrics/result.ts';
import manifest from '../../package.json' with { type: 'json' };
import { readSettings, writeSetting } from '../library/settings.ts';
import { method, plain } from './method.ts';

export const appMethods = {
  'app.info': plain((_, { libraryPath, runner }) => ({
    version: manifest.version,
    engineVersion: ENGINE_VERSION,
    libraryPath,
    workers: runner.workers,
  })),
  /** Stops the call that was made with `?call=NAME`. */
  'calls.cancel': method(z.object({ call: z.string().max(200) }), ({ call }, { calls }) =>
    calls.cancel(call),
  ),
  'settings.all': plain((_, { library }) => readSettings(library)),
  'settings.set': method(
    z.object({ key: z.string().min(1).max(200), value: z.unknown() }),
    ({ key, value }, { library }) => writeSetting(library, key, value),
  ),
};
