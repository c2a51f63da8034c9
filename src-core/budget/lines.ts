// The design control table. Every term is signed as it counts, so each total is the sum of the lines above it.
import { fromDb, toDb } from '../numerics/math.ts';
import type { DerivedBudget, Dish } from '../scenario/derived.ts';
import type { Link } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatCount, formatDb, formatNumber } from '../units/format.ts';
import { bitsPerSymbol, marginAt } from './margin.ts';
import {
  apertureNote,
  attenuationNote,
  brief,
  gainNote,
  gOverTNote,
  joined,
  receiverNoiseNote,
  skyNoiseNote,
} from './notes.ts';
import { BOLTZMANN_J_PER_K, dishesOf, meanDb } from './reception.ts';

/** A `term` adds to the running sum, a `total` shows that sum, and an `aside` is outside it. */
type Role = 'term' | 'total' | 'aside';

/** Every line that a table can have, in order. */
export const LINES = {
  eirp: ['EIRP', 'dBW', 'total'],
  spaceLoss: ['Space loss', 'dB', 'term'],
  attenuation: ['Attenuation', 'dB', 'term'],
  otherLoss: ['Other losses', 'dB', 'term'],
  antennaGain: ['Antenna gain', 'dBi', 'term'],
  apertureLoss: ['Aperture loss', 'dB', 'term'],
  receivedPower: ['Received power', 'dBW', 'total'],
  receiverNoise: ['Receiver noise, 1/kT', 'dB-Hz/W', 'term'],
  skyNoise: ['Sky noise', 'dB', 'term'],
  systemNoise: ['System noise', 'K', 'aside'],
  gOverT: ['G/T', 'dB/K', 'aside'],
  antennaCn0: ['Pt/N₀, one antenna', 'dB-Hz', 'total'],
  antennaSnr: ['Es/N₀, one antenna', 'dB', 'total'],
  arrayGain: ['Array gain, ideal', 'dB', 'term'],
  interference: ['Interference', 'dB', 'term'],
  combiningLoss: ['Combining loss', 'dB', 'term'],
  arrayCn0: ['Pt/N₀, array', 'dB-Hz', 'total'],
  dataLoss: ['Power not in the data', 'dB', 'term'],
  symbolRate: ['Symbol rate', 'dB-Hz', 'term'],
  esN0: ['Es/N₀', 'dB', 'total'],
  bitsPerSymbol: ['Symbols per bit', 'dB', 'term'],
  ebN0: ['Eb/N₀', 'dB', 'total'],
  required: ['Required Eb/N₀', 'dB', 'term'],
  margin: ['Margin', 'dB', 'total'],
  bitRate: ['Bit rate', 'bit/s', 'aside'],
  supportedRate: ['Supported bit rate', 'bit/s', 'aside'],
} satisfies Record<string, [label: string, unit: string, role: Role]>;

export type LineKey = keyof typeof LINES;

export interface BudgetLine {
  key: LineKey;
  label: string;
  unit: string;
  role: Role;
  /** Null for a combining loss that is not known. */
  value: number | null;
  /** What it was worked out from, and how far to trust it. */
  note: string;
  /** `bound`: it leaves out a combining loss that is not known. `predicted`: it rests on a predicted one. */
  basis?: 'bound' | 'predicted';
}

/** A combiner's steady loss, from a run or from theory. */
export interface CombiningLoss {
  /** Negative. Null while it is not known. */
  lossDb: number | null;
  stderrDb?: number | null;
  isPredicted?: boolean;
  /** A few words for the table, such as why the loss is in doubt. */
  note?: string;
}

/** Writes lines one after another, and keeps their sum. */
class Ledger {
  readonly lines: BudgetLine[] = [];
  sumDb = 0;
  basis: BudgetLine['basis'];

  write(key: LineKey, value: number | null, note = '', basis?: BudgetLine['basis']): void {
    const [label, unit, role] = LINES[key];
    if (role === 'term') this.sumDb += value ?? 0;
    if (role === 'total') this.sumDb = Number(value);
    // Adding zero turns −0, which JSON cannot hold, into 0.
    this.lines.push({
      key,
      label,
      unit,
      role,
      value: value === null ? null : value + 0,
      note,
      ...(basis && { basis }),
    });
  }

  total(key: LineKey): void {
    this.write(key, this.sumDb, '', this.basis);
  }
}

/** The table's last decimal. A smaller standard error is rounded up to it. */
const LEAST_SHOWN_DB = 0.001;

/** For unequal antennas, each term is the change that it makes in their mean power, so the terms still add up. */
function writeReception(ledger: Ledger, scenario: Scenario, link: Link, budget: DerivedBudget): void {
  const { source } = scenario;
  const { cosmicNoiseK, attenuationDb } = budget;
  const dishes = dishesOf(scenario, budget);
  const mean = (read: (dish: Dish) => number) => meanDb(dishes.map(read));
  const gainDb = mean((dish) => dish.gainDbi);
  const collectedDb = mean((dish) => dish.gainDbi + dish.apertureLossDb);
  /** The temperature that one antenna of the mean gain would need, to have the mean C/N₀. */
  const effectiveK = (noiseK: (dish: Dish) => number) =>
    fromDb(collectedDb - mean((dish) => dish.gainDbi + dish.apertureLossDb - toDb(noiseK(dish))));
  const vacuumK = effectiveK((dish) => dish.receiverNoiseK + cosmicNoiseK * fromDb(attenuationDb));
  const systemK = effectiveK((dish) => dish.systemNoiseK);

  ledger.write('eirp', Number(link.eirpDbw));
  ledger.write(
    'spaceLoss',
    -budget.spaceLossDb,
    `${brief(link.rangeKm, 'km')} at ${brief(source.carrierHz, 'Hz')}`,
  );
  ledger.write('attenuation', -attenuationDb, attenuationNote(scenario, budget));
  ledger.write('otherLoss', -link.otherLossDb);
  ledger.write('antennaGain', gainDb, gainNote(scenario, budget));
  ledger.write('apertureLoss', collectedDb - gainDb, apertureNote(scenario, collectedDb - gainDb));
  ledger.total('receivedPower');
  ledger.write('receiverNoise', -toDb(BOLTZMANN_J_PER_K * vacuumK), receiverNoiseNote(scenario, vacuumK));
  ledger.write('skyNoise', toDb(vacuumK / systemK), skyNoiseNote(scenario, budget));
  ledger.write('systemNoise', systemK);
  ledger.write('gOverT', gainDb - toDb(systemK), gOverTNote(scenario));
  ledger.total('antennaCn0');
}

function writeCombining(
  ledger: Ledger,
  scenario: Scenario,
  interferenceDb: number,
  loss: CombiningLoss,
): void {
  const { lossDb, stderrDb, isPredicted, note } = loss;
  const count = scenario.layout.antennas.length;
  ledger.write('arrayGain', toDb(count), formatCount(count, 'antenna'));
  if (scenario.signal.interferers.length > 0)
    ledger.write('interference', interferenceDb, 'what the best weights cannot remove');
  if (lossDb === null) {
    ledger.basis = 'bound';
    return ledger.write('combiningLoss', null, note ?? 'a run gives it');
  }
  ledger.basis = isPredicted ? 'predicted' : undefined;
  const origin = isPredicted
    ? 'predicted'
    : stderrDb
      ? `simulated, ± ${formatDb(Math.max(stderrDb, LEAST_SHOWN_DB), 3)}`
      : undefined;
  ledger.write('combiningLoss', lossDb, joined(origin, note), ledger.basis);
}

function writeMargin(ledger: Ledger, scenario: Scenario): void {
  const { signal, link, derived } = scenario;
  const [bits, margin] = [bitsPerSymbol(scenario), marginAt(scenario, ledger.sumDb)];
  if (!bits || !margin || !derived?.code) return;
  const { rate, requiredEbN0Db, note } = derived.code;
  ledger.write(
    'bitsPerSymbol',
    -toDb(bits),
    `${formatCount(Math.round(bits / rate), 'coded bit')} in a symbol, at a code rate of ${formatNumber(rate)}`,
  );
  ledger.total('ebN0');
  ledger.write('required', -requiredEbN0Db, note);
  ledger.total('margin');
  ledger.write('bitRate', bits * signal.sampleRateHz);
  ledger.write(
    'supportedRate',
    margin.bitRateBps,
    `at a margin of ${brief(link?.wantedMarginDb, 'dB')}`,
    ledger.basis,
  );
}

/** From whichever of EIRP, Pt/N₀ and Es/N₀ was given, to the margin if there is a code. */
export function budgetLines(scenario: Scenario, interferenceDb: number, loss: CombiningLoss): BudgetLine[] {
  const { signal, link, derived } = scenario;
  const ledger = new Ledger();
  if (link && derived?.budget) writeReception(ledger, scenario, link, derived.budget);
  else if (link?.cn0DbHz !== undefined) ledger.write('antennaCn0', link.cn0DbHz, 'as entered');
  else ledger.write('antennaSnr', signal.snrDb, 'as entered');
  writeCombining(ledger, scenario, interferenceDb, loss);
  if (link && derived?.snrDb !== undefined) {
    ledger.total('arrayCn0');
    ledger.write('dataLoss', -link.dataLossDb);
    ledger.write('symbolRate', -toDb(signal.sampleRateHz), brief(signal.sampleRateHz, 'sym/s'));
  }
  ledger.total('esN0');
  writeMargin(ledger, scenario);
  return ledger.lines;
}
