import { Grip, Scale } from '@lucide/vue';
import largeArrays from '../../../examples/studies/large-arrays.json';
import smallDishes from '../../../examples/studies/small-dishes.json';

export const STUDY_EXAMPLES = [
  {
    title: 'Ultra-large arrays',
    text: 'The paper’s open question: 8 to 1,024 antennas under both atmospheres, with SMI and SUMPLE each at its best integration time.',
    icon: Grip,
    study: largeArrays,
    answer: '/help/large-arrays',
  },
  {
    title: 'Small dishes against a large one',
    text: 'How many 12 m dishes match one of 70 m? Margin and bit rate from Mars at Ka-band, on a bad day at Goldstone.',
    icon: Scale,
    study: smallDishes,
    answer: '/help/budget#small-dishes-against-a-large-one',
  },
];
