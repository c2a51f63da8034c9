import { RadioTower, SatelliteDish, Wind } from '@lucide/vue';
import goldstone from '../../../examples/goldstone-ka-sumple.json';
import interferer from '../../../examples/interferer-nulling.json';
import frozenFlow from '../../../examples/models-frozen-flow.json';
import separable from '../../../examples/models-separable.json';
import at100Hz from '../../../examples/paper-100-hz.json';
import at1kHz from '../../../examples/paper-1-khz.json';
import noAtmosphere from '../../../examples/paper-no-atmosphere.json';

export const PAPER = [noAtmosphere, at1kHz, at100Hz];

/** "Edit" opens the last of an example's scenarios. */
export const EXAMPLES = [
  {
    title: 'Goldstone at Ka-band',
    text: 'Four 34 m dishes at 1 Msym/s for a minute. SUMPLE holds them in phase without a reference; phased only once, they drift apart.',
    icon: SatelliteDish,
    scenarios: [goldstone],
  },
  {
    title: 'Nulling an interferer',
    text: 'A signal 20 dB above the noise, 0.03° from the spacecraft. SMI steers a null onto it; combiners that only align phases cannot.',
    icon: RadioTower,
    scenarios: [interferer],
  },
  {
    title: 'Separable AR against frozen flow',
    text: 'One array under both atmospheres. Under separable AR, which the paper uses, old weights stay good; under a drifting screen they go stale in seconds.',
    icon: Wind,
    scenarios: [separable, frozenFlow],
  },
];
