import { test } from 'vitest';
import { parseScenario } from '#core/index.ts';
import { assemble } from '#core/engine/assemble.ts';
import { expectClose, pairs } from '../../support/complex.ts';
import { line } from '../../support/results.ts';

const jammer = (inrDb) => ({ interferers: [{ elevationDeg: 30.01, azimuthDeg: 90, inrDb }] });

test.each([{ snrDb: 30 }, { snrDb: 60 }, jammer(30), jammer(60)])(
  'with %j turning in the atmosphere, windowed SMI read at every sample matches a direct solve',
  (signal) => {
    const samples = 1040;
    const scenario = parseScenario({
      layout: line(50, 100),
      source: { carrierHz: 32e9, elevationDeg: 30 },
      atmosphere: { model: 'frozen-flow' },
      signal: { modulation: 'qpsk', ...signal },
      combiners: [{ kind: 'smi', window: 67 }],
      samples,
      reportEvery: samples,
    });
    const [often, once] = [1, samples].map((readEvery) => {
      const { engine, receiver } = assemble(scenario, readEvery);
      engine.run(0, { report: () => undefined });
      return pairs(receiver.combiners[0].weights);
    });
    expectClose(often, once, 1e-6);
  },
);
