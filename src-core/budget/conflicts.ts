import type { Issue } from '../base/errors.ts';
import { showValue } from '../base/show-value.ts';
import type { Antenna } from '../scenario/layout.ts';
import { BUDGET_KEYS, CODE_KEYS, signalWayOf, type Link, type OwnReceiver } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatQuantity } from '../units/format.ts';
import { isQuoted, quotedAntennas, type QuotedReceiver } from './g-over-t.ts';
import { isInBand, receiverFor, RECEIVERS, takesFromReceiver } from './receivers.ts';

const issue = (path: string, message: string): Issue => ({ path, message });
const firstGiven = (link: Link, keys: readonly (keyof Link)[]) => keys.find((key) => link[key] !== undefined);

function wayConflicts(link: Link, isSnrEntered: boolean): Issue[] {
  const way = signalWayOf(link);
  const ofBudget = firstGiven(link, BUDGET_KEYS);
  if (way === 'cn0' && ofBudget)
    return [issue('link.cn0DbHz', `and link.${ofBudget} both give the signal; keep Pt/N₀ or the budget`)];
  if (way !== 'snr' && isSnrEntered) {
    const other = way === 'cn0' ? 'link.cn0DbHz' : `a budget (link.${ofBudget})`;
    return [issue('signal.snrDb', `cannot be given beside ${other}, which sets it; remove one of them`)];
  }
  const includedIn = way === 'snr' ? 'signal.snrDb' : 'link.cn0DbHz';
  const idle = { snr: ['otherLossDb', 'dataLossDb'], cn0: ['otherLossDb'], budget: [] } as const;
  return idle[way]
    .filter((key) => link[key] > 0)
    .map((key) => issue(`link.${key}`, `is already counted in ${includedIn}; remove it, or give a budget`));
}

function ownReceiverConflicts(receiver: OwnReceiver): Issue[] {
  const lacking = (['efficiency', 'noiseK'] as const).filter((key) => receiver[key] === undefined);
  if (isQuoted(receiver)) {
    const message =
      'cannot be given beside both link.receiver.efficiency and noiseK, which set it; remove one of the three';
    return lacking.length === 0 ? [issue('link.receiver.gOverTDbPerK', message)] : [];
  }
  if (receiver.quotedFor)
    return [
      issue('link.receiver.gOverTDbPerK', 'is missing, and link.receiver.quotedFor says where it holds'),
    ];
  return lacking.map((key) =>
    issue(`link.receiver.${key}`, 'is missing; a receiver needs an efficiency and a noise, or a G/T'),
  );
}

/** One G/T describes one kind of dish. */
function quotedConflicts(antennas: Antenna[], receiver: QuotedReceiver): Issue[] {
  const [first, ...others] = quotedAntennas(antennas);
  const unlike = others.find(({ diameterM }) => diameterM !== first.diameterM);
  if (unlike) {
    const message = `is that of one size of dish, and ${showValue(first.name)} and ${showValue(unlike.name)} differ in diameterM; give an efficiency and a noise instead, or the other sizes their own gainDbi and noiseK`;
    return [issue('link.receiver.gOverTDbPerK', message)];
  }
  if (!first || first.diameterM !== undefined || receiver.noiseK !== undefined) return [];
  const message =
    "is missing, and the layout has no dish diameter (diameterM); a G/T needs one of them, to tell what the sky's noise costs";
  return [issue('link.receiver.noiseK', message)];
}

function antennaConflicts(antennas: Antenna[], { receiver }: Link): Issue[] {
  const relative = antennas.findIndex(({ gain }) => gain !== undefined);
  if (relative >= 0) {
    const message = `is a relative gain, which the budget (link.eirpDbw) would count twice; remove it from ${showValue(antennas[relative].name)}, or give its gainDbi instead`;
    return [issue(`layout.antennas[${relative}].gain`, message)];
  }
  if (!receiver && antennas.some(takesFromReceiver)) {
    const message = `is missing; a budget needs ${Object.keys(RECEIVERS).join(' or ')}, a "gOverTDbPerK", or "efficiency" and "noiseK", unless every antenna has its own gainDbi and noiseK`;
    return [issue('link.receiver', message)];
  }
  if (isQuoted(receiver)) return quotedConflicts(antennas, receiver);
  const bare = antennas.find(({ gainDbi, diameterM }) => gainDbi === undefined && diameterM === undefined);
  if (!bare) return [];
  const message = `needs each antenna's size, and ${showValue(bare.name)} has none; give the layout a dish diameter (diameterM), or the antenna a gainDbi`;
  return [issue('link.receiver', message)];
}

function bandConflicts({ receiver }: Link, carrierHz: number): Issue[] {
  if (typeof receiver !== 'string' || isInBand(receiver, carrierHz)) return [];
  const [lowest, highest, carrier] = [...RECEIVERS[receiver].bandHz, carrierHz].map((hertz) =>
    formatQuantity(hertz, 'Hz'),
  );
  const other = receiverFor(carrierHz);
  const remedy = other ? `choose ${other}` : 'give your own G/T, or efficiency and noiseK';
  const message = `${receiver} is for ${lowest} to ${highest}, and source.carrierHz is ${carrier}; change the carrier, or ${remedy}`;
  return [issue('link.receiver', message)];
}

function budgetConflicts({ layout, source }: Scenario, link: Link): Issue[] {
  return [
    ...(['eirpDbw', 'rangeKm'] as const)
      .filter((key) => link[key] === undefined)
      .map((key) => issue(`link.${key}`, 'is missing; a budget needs the EIRP and the range')),
    ...bandConflicts(link, source.carrierHz),
    ...(typeof link.receiver === 'object' ? ownReceiverConflicts(link.receiver) : []),
    ...antennaConflicts(layout.antennas, link),
  ];
}

function codeConflicts({ signal }: Scenario, link: Link): Issue[] {
  const given = firstGiven(link, CODE_KEYS);
  if (!given) return [];
  const typed = firstGiven(link, ['codeRate', 'requiredEbN0Db']);
  if (link.code && typed)
    return [issue(`link.${typed}`, 'cannot be given beside link.code, which sets it; remove one of them')];
  const lacking = link.codeRate === undefined ? 'codeRate' : 'requiredEbN0Db';
  if (typed && link[lacking] === undefined)
    return [issue(`link.${lacking}`, `is missing; a margin needs it as well as link.${typed}`)];
  if (signal.modulation !== 'tone') return [];
  const message = `is a tone, which carries no bits for link.${given} to apply to; choose another, such as bpsk`;
  return [issue('signal.modulation', message)];
}

/** What is contradictory or missing in a link, whatever the weather. */
export function linkConflicts(scenario: Scenario, link: Link, isSnrEntered: boolean): Issue[] {
  const ofWay = wayConflicts(link, isSnrEntered);
  if (ofWay.length > 0) return ofWay;
  return [
    ...(signalWayOf(link) === 'budget' ? budgetConflicts(scenario, link) : []),
    ...codeConflicts(scenario, link),
  ];
}
