import { layoutSchema, type Layout } from '#core/scenario/layout.ts';
import type { ScenarioDraft } from '#core/scenario/schema.ts';
import type { Variation } from '#core/study/variation.ts';
import { generatorOf, valueOf, type Variable } from '#core/study/variables.ts';
import { readNumber, writeNumber, type Typed } from '#core/units/read.ts';
import { sharedUnitAdvice, splitList } from '#core/units/list.ts';
import { LONG_SPAN, secondsIn, timeOf, timeText } from '#core/units/span.ts';
import { roundTo } from '#core/units/format.ts';

export type Spacing = 'list' | 'linear' | 'log';

/** A variation as it is typed. Only the members that suit its parameter count. */
export interface VariationForm {
  parameter: string;
  spacing: Spacing;
  list: string;
  from: Typed;
  to: Typed;
  steps: Typed;
  choices: string[];
  layouts: Layout[];
  /** Set while it is the form's own first suggestion, which the user has not touched. */
  suggested?: boolean;
  /** What a sweep file can say and the form only carries. */
  kept: Pick<Variation, 'scale' | 'with'>;
}

const BLANK = { list: '', from: undefined, to: undefined, steps: 5, choices: [], layouts: [], kept: {} };

/** A suggested log range runs from this many times less than the scenario's value to this many times more. */
const SPREAD = 4;
/** A suggestion is arbitrary, so it needs no more digits than this. */
const SUGGESTED_DIGITS = 3;
/** A suggested linear range runs this far to each side: a sixth of a turn, a low satellite's rate, or else ten units. */
const REACHES: Record<string, number | undefined> = { angle: 60, angularRate: 0.8 };
const USUAL_REACH = 10;
/** A span that is zero, such as a latency, is suggested up to the run's length over this. */
const SPAN_SHARE = 10;

/** The weather changes fastest in its last few percent, so the suggested percentiles crowd there. */
const AVAILABILITIES = '50, 80, 90, 95, 98, 99';

/** Starts with values around the scenario's own. */
export function newVariation({ key, field }: Variable, draft: ScenarioDraft): VariationForm {
  const form: VariationForm = { ...BLANK, parameter: key, spacing: 'list' };
  if (field.type === 'layout') return { ...form, layouts: [draft.layout] };
  if (field.type === 'choice') return { ...form, choices: Object.keys(field.choices) };
  if (key === 'weather.percentile') return { ...form, list: AVAILABILITIES, from: 50, to: 99 };
  const own = valueOf(draft, key);
  const seconds = secondsIn(own);
  if (seconds) {
    const [from, to] = [seconds / SPREAD, seconds * SPREAD].map(timeText);
    return { ...form, spacing: 'log', from, to, list: timeText(seconds) };
  }
  if (field.word)
    return { ...form, list: `${field.max / SPREAD}, ${field.max / 2}, ${field.max}, ${field.word}` };
  if (own === 0 && field.dimension === 'samples') {
    const to = Math.ceil(draft.samples / SPAN_SHARE);
    const [from, end] = [0, to].map((count) =>
      to >= LONG_SPAN ? timeOf(count, draft.signal.sampleRateHz) : count,
    );
    return { ...form, spacing: 'linear', from, to: end, list: '0' };
  }
  if (typeof own !== 'number') return form;
  const isAdditive =
    own <= 0 ||
    field.unit?.startsWith('dB') ||
    field.dimension === 'angle' ||
    field.dimension === 'angularRate';
  const reach = REACHES[field.dimension ?? 'plain'] ?? Math.min(USUAL_REACH, field.max - field.min);
  const ends = isAdditive ? [own - reach, own + reach] : [own / SPREAD, own * SPREAD];
  const max = key === 'layout.count' && !generatorOf(draft.layout) ? own : field.max;
  const [from, to] = ends.map((end) =>
    Math.min(max, Math.max(field.min, field.integer ? Math.ceil(end) : roundTo(end, SUGGESTED_DIGITS))),
  );
  return { ...form, spacing: isAdditive ? 'linear' : 'log', from, to, list: writeNumber(own) };
}

export function toVariationForm({
  parameter,
  values,
  from,
  to,
  steps = 5,
  scale,
  with: others,
}: Variation): VariationForm {
  const listed = values ?? [];
  const texts = listed.flatMap((value) =>
    typeof value === 'object' || typeof value === 'boolean' ? [] : writeNumber(value as Typed),
  );
  return {
    parameter,
    spacing: values ? 'list' : (scale ?? 'linear'),
    list: texts.join(texts.some((text) => text.includes(',')) ? '; ' : ', '),
    from,
    to,
    steps,
    choices: listed.filter((value) => typeof value === 'string' || typeof value === 'boolean').map(String),
    layouts: parameter === 'layout' ? listed.map((value) => layoutSchema.parse(value)) : [],
    kept: { scale: values && scale, with: others },
  };
}

/** As a sweep file would hold it, valid or not. */
export function fromVariationForm(form: VariationForm, field?: Variable['field']): object {
  const { parameter, spacing, from, to, steps, kept } = form;
  const listed = (values: unknown[]) => ({ parameter, values, ...kept });
  if (field?.type === 'layout') return listed(form.layouts);
  if (field?.type === 'choice') return listed(form.choices);
  if (spacing !== 'list') return { parameter, from, to, steps, scale: spacing, with: kept.with };
  const { items = [] } = readList(form.list);
  // Left as text, such a list is refused with its cause.
  if (sharedUnitAdvice(items, field?.dimension)) return listed(items);
  return listed(items.flatMap((text) => readNumber(text, field?.dimension) ?? []));
}

export const readList = (text: string) => splitList(text, true);
