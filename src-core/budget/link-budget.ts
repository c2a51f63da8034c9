import { gainsOf } from '../array/gains.ts';
import { withWorkspace } from '../kernels/workspace.ts';
import { Channel } from '../link/channel.ts';
import { idealSnr } from '../metrics/wiener.ts';
import { toDb } from '../numerics/math.ts';
import { isCalm, isRecorded } from '../scenario/atmosphere-models.ts';
import type { Scenario } from '../scenario/schema.ts';
import { budgetLines, type BudgetLine, type CombiningLoss, type LineKey } from './lines.ts';
import { dishesOf } from './reception.ts';

export interface AntennaBudget {
  name: string;
  /** These three are null unless the signal is given as a budget. */
  gainDbi: number | null;
  apertureLossDb: number | null;
  systemNoiseK: number | null;
  cn0DbHz: number;
}

export interface LinkBudget {
  /** The turbulence's strength C; 0 with no atmosphere, and null with a recorded one. */
  strength: number | null;
  /** Both are positive, and null unless the signal is given as a budget. */
  spaceLossDb: number | null;
  attenuationDb: number | null;
  antennas: AntennaBudget[];
  /** The sum of the antennas' C/N₀: the array's, before any combining loss. */
  arrayCn0DbHz: number;
  /** Es/N₀ at one antenna, averaged over them: what the engine takes. */
  snrDb: number;
  /** Null if none was given. The two below are then the most that the link could have. */
  combiningLossDb: number | null;
  /** Null without a code. `bitRateBps` is the rate that leaves the wanted margin. */
  marginDb: number | null;
  bitRateBps: number | null;
  /** The design control table. */
  lines: BudgetLine[];
}

/** What the interferers cost even the best weights. */
function interferenceDb(scenario: Scenario): number {
  const { layout, signal } = scenario;
  if (signal.interferers.length === 0) return 0;
  const best = withWorkspace((workspace) => idealSnr(new Channel(scenario, workspace)));
  return toDb(best / layout.antennas.length) - signal.snrDb;
}

/** The budget of a resolved scenario with one combining loss. It reads no preset, so a stored run's never changes. */
export function linkBudget(scenario: Scenario, loss: CombiningLoss = { lossDb: null }): LinkBudget {
  const { layout, atmosphere, signal, link, derived } = scenario;
  const budget = derived?.budget;
  const dishes = budget && dishesOf(scenario, budget);
  const meanCn0DbHz = signal.snrDb + (link?.dataLossDb ?? 0) + toDb(signal.sampleRateHz);
  const lines = budgetLines(scenario, interferenceDb(scenario), loss);
  const valueAt = (key: LineKey) => lines.find((line) => line.key === key)?.value ?? null;
  return {
    strength: isRecorded(atmosphere) ? null : isCalm(atmosphere) ? 0 : atmosphere.strength,
    spaceLossDb: budget?.spaceLossDb ?? null,
    attenuationDb: budget?.attenuationDb ?? null,
    antennas: gainsOf(scenario).map((gain, k) => ({
      name: layout.antennas[k].name,
      gainDbi: dishes?.[k].gainDbi ?? null,
      apertureLossDb: dishes?.[k].apertureLossDb ?? null,
      systemNoiseK: dishes?.[k].systemNoiseK ?? null,
      cn0DbHz: dishes?.[k].cn0DbHz ?? meanCn0DbHz + 2 * toDb(gain),
    })),
    arrayCn0DbHz: meanCn0DbHz + toDb(layout.antennas.length),
    snrDb: signal.snrDb,
    combiningLossDb: loss.lossDb,
    marginDb: valueAt('margin'),
    bitRateBps: valueAt('supportedRate'),
    lines,
  };
}
