import { Orbit, Satellite } from '@lucide/vue';
import satellite from '../../../../examples/passes/low-satellite.json';
import mars from '../../../../examples/passes/mars-from-goldstone.json';

export const PASS_EXAMPLES = [
  {
    title: 'Mars from Goldstone',
    text: 'Four 34 m dishes at Ka-band, on a day worse than nine in ten. Twelve hours from rise to set, with the margin and the data volume.',
    icon: Orbit,
    file: mars,
  },
  {
    title: 'A low satellite',
    text: 'Nineteen 2.4 m dishes follow a made-up satellite for a few minutes, while the slew drags their rays through the turbulence.',
    icon: Satellite,
    file: satellite,
  },
];
