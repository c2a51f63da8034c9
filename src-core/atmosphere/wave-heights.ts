import type { Workspace } from '../kernels/workspace.ts';
import { RandomStream } from '../numerics/random.ts';
import type { LayerDrift } from './motion.ts';
import type { Screen } from './screen.ts';

/** An irrational step through the layer, unrelated to those that spread the waves' directions. */
const HEIGHT_STEP = Math.sqrt(3) - 1;

/**
 * Gives each wave of a screen a height, spread evenly over the layer whatever its wavenumber, and moves it with
 * that height's drift. The heights have a random stream of their own, so shear leaves the first instant as it was.
 */
export class WaveHeights {
  /** How far each wave turns in one time step. */
  readonly turnsPerStep: Float64Array;
  private readonly screen: Screen;
  private readonly step: LayerDrift;
  private readonly random: RandomStream;

  constructor(workspace: Workspace, screen: Screen, step: LayerDrift, seed: number) {
    this.turnsPerStep = new Float64Array(screen.count);
    this.screen = screen;
    this.step = step;
    this.random = new RandomStream(workspace, seed, 'heights');
  }

  /** For the realization that the screen has just drawn. */
  draw(realization: number): void {
    const { screen, turnsPerStep, random } = this;
    const { ground, top } = this.step;
    const [along, across] = [top.along - ground.along, top.across - ground.across];
    random.start(realization);
    const start = random.uniform();
    for (let wave = 0; wave < screen.count; wave++) {
      const place = start + wave * HEIGHT_STEP;
      const height = place - Math.floor(place);
      turnsPerStep[wave] =
        screen.along[wave] * (ground.along + height * along) +
        screen.across[wave] * (ground.across + height * across);
    }
  }
}
