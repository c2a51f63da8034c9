// PhaseUp as a library. Whatever is exported here keeps working in every later release.
export { InputError, type Issue } from './base/errors.ts';

export { parseScenario } from './planning/parse.ts';
export type { Scenario, ScenarioInput } from './scenario/schema.ts';
export type { Antenna } from './scenario/layout.ts';
export { estimateCost, type Cost } from './planning/cost.ts';
export { scenarioWarnings } from './planning/warnings.ts';
export type { Warning } from './base/warning.ts';
export { LIMITS } from './scenario/limits.ts';

export { predict } from './planning/prediction/predict.ts';
export type { CombinerPrediction, Prediction } from './planning/prediction/predict.ts';
export type { Declined } from './planning/prediction/reasons.ts';
export type { BestWindow, WindowPoint } from './planning/prediction/window-curve.ts';
export type { WindRange } from './planning/prediction/winds.ts';

export { simulate } from './engine/simulate.ts';
export { ENGINE_VERSION } from './metrics/result.ts';
export type { CombinerResult, Curve, MetricCurves, Result, SteadyState } from './metrics/result.ts';

export {
  atmosphereTheory,
  type AtmosphereOptions,
  type AtmosphereTheory,
} from './analysis/atmosphere-theory.ts';
export type { DrawnStatistics } from './atmosphere/drawn-statistics.ts';
export type { TheoryCurves } from './atmosphere/theory-curves.ts';
export { strengthFromMeasurement } from './atmosphere/measurement.ts';
export type { Measurement } from './scenario/measurement.ts';

export {
  siteWeather,
  type Distribution,
  type SiteWeather,
  type WeatherInput,
} from './weather/distribution.ts';
export { parseSite } from './weather/own-site.ts';
export { readSiteTable, type SiteTable } from './weather/read-table.ts';
export type { OwnSite, OwnSiteInput } from './scenario/weather.ts';

export { runBudget, scenarioBudget as linkBudget } from './analysis/run-budget.ts';
export type { BudgetLine, CombiningLoss } from './budget/lines.ts';
export type { AntennaBudget, LinkBudget } from './budget/link-budget.ts';
export { budgetCsv, type BudgetColumn } from './budget/table.ts';

export { fitRecord } from './analysis/fit/fit-record.ts';
export type { FitOptions } from './analysis/fit/options.ts';
export type { RecordFit } from './analysis/fit/result.ts';

export { readLayout, type LayoutContent, type LayoutOptions } from './array/read-layout.ts';
export type { ImportedLayout } from './array/import/interpret.ts';
export { type Caveat, CAVEATS, steadyCaveat } from './analysis/steadiness.ts';

export { expandStudy, runStudy, summarizeStudy } from './study/run-study.ts';
export { studyCsv } from './study/study-text.ts';
export type { StudyExpansion, StudyInput, StudySummaries } from './study/run-study.ts';

export { readRecord } from './atmosphere/record/read-record.ts';
export { packRecord, unpackRecord } from './atmosphere/record/pack.ts';
export type { ImportedRecord } from './atmosphere/record/interpret.ts';
export type { RecordOptionsInput as RecordOptions } from './atmosphere/record/options.ts';
export type { MeasuredRecord } from './atmosphere/record/record.ts';
export type { ScenarioRecord } from './scenario/record.ts';

export { readTargets } from './orbits/read/read-targets.ts';
export { chooseTarget } from './orbits/read/choose.ts';
export type { TargetFile } from './orbits/read/reading.ts';
export type { Target } from './orbits/target.ts';
export type { Site } from './scenario/site.ts';
export { trackCsv, trackTarget, type Track, type TrackInput } from './orbits/track.ts';
export type { Look, Pass } from './orbits/passes.ts';
export { TRACK_LIMITS } from './orbits/limits.ts';

export { planPass, predictedPass, type PassInput } from './study/pass/plan-pass.ts';
export type { PassResult, PlannedPass } from './study/pass/pass.ts';
export { passTotals, type PassTotals } from './study/pass/totals.ts';
