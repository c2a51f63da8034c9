import type { JsonText } from '../library/json-text.ts';
import { appMethods } from './app.ts';
import { comparisonMethods } from './comparisons.ts';
import { eventMethods } from './events.ts';
import { layoutMethods } from './layouts.ts';
import { openedFileMethods } from './opened-files.ts';
import { passMethods } from './passes.ts';
import { predictionMethods } from './predictions.ts';
import { recordMethods } from './records.ts';
import { replayMethods } from './replay.ts';
import { runMethods } from './runs.ts';
import { siteMethods } from './sites.ts';
import { studyMethods } from './studies.ts';

/** Every call, served at `POST /api/<name>`. */
export const METHODS = {
  ...appMethods,
  ...comparisonMethods,
  ...eventMethods,
  ...layoutMethods,
  ...openedFileMethods,
  ...predictionMethods,
  ...recordMethods,
  ...passMethods,
  ...replayMethods,
  ...runMethods,
  ...siteMethods,
  ...studyMethods,
};

export type MethodName = keyof typeof METHODS;
export type InputOf<Name extends MethodName> = NonNullable<(typeof METHODS)[Name]['types']>['input'];
export type OutputOf<Name extends MethodName> = Parsed<Awaited<ReturnType<(typeof METHODS)[Name]['call']>>>;

type Parsed<Output> =
  Output extends JsonText<infer Value> ? Value : Output extends Uint8Array ? Uint8Array<ArrayBuffer> : Output;
