import type { Antenna } from '#core/scenario/layout.ts';
import { formatNumber } from '#core/units/format.ts';
import { radiusPx, roundStepM, toGround, toPixel, type Pixel, type Viewport } from './viewport.ts';

const GRID_PX = 64;
const MOST_RINGED = 100;
const MOST_NAMED = 30;
const NAME_PX = 15;
/** The strip along the top that holds the arrows and the axis title. */
const LEGEND_PX = 24;

interface Scene {
  port: Viewport;
  antennas: readonly Antenna[];
  selected: ReadonlySet<number>;
  overlapping: ReadonlyMap<number, number>;
  token: (name: string) => string;
}

interface Mark extends Pixel {
  index: number;
  radius: number;
}

function drawGrid(context: CanvasRenderingContext2D, { port, token }: Scene): void {
  const { width, height } = port;
  const stepM = roundStepM(port, Math.min(GRID_PX, Math.max(width / 8, 30)));
  const [scale, unit] = stepM >= 1000 ? [1000, 'km'] : [1, 'm'];
  const [low, high] = [toGround(port, { x: 0, y: height }), toGround(port, { x: width, y: 0 })];
  for (const axis of ['eastM', 'northM'] as const) {
    for (let k = Math.ceil(low[axis] / stepM); k * stepM <= high[axis]; k++) {
      const { x, y } = toPixel(port, { eastM: k * stepM, northM: k * stepM });
      const label = formatNumber((k * stepM) / scale + 0, 10);
      context.fillStyle = token(k === 0 ? '--border-strong' : '--border');
      if (axis === 'eastM') context.fillRect(Math.round(x), 0, 1, height);
      else context.fillRect(0, Math.round(y), width, 1);
      context.fillStyle = token('--text-muted');
      if (axis === 'eastM' && x > 30 && x < width - 95) context.fillText(label, x + 4, height - 5);
      if (axis === 'northM' && y > 32 && y < height - 16) context.fillText(label, 5, y - 4);
    }
  }
  context.fillStyle = token('--text-muted');
  context.fillText(`North (${unit})`, 5, 14);
  context.textAlign = 'right';
  context.fillText(`East (${unit})`, width - 5, height - 5);
  context.textAlign = 'left';
}

function drawDishes(context: CanvasRenderingContext2D, marks: readonly Mark[], colour: string): void {
  context.fillStyle = context.strokeStyle = colour;
  for (const { x, y, radius } of marks) {
    // At this size a square looks the same as a disc, and is far cheaper to draw.
    if (radius < 2) {
      context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      continue;
    }
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    if (radius > 5) context.stroke();
    context.globalAlpha = radius > 5 ? 0.3 : 1;
    context.fill();
    context.globalAlpha = 1;
  }
}

function drawRings(context: CanvasRenderingContext2D, marks: readonly Mark[], colour: string): void {
  context.strokeStyle = colour;
  context.lineWidth = 1.5;
  for (const { x, y, radius } of marks) {
    context.beginPath();
    context.arc(x, y, radius + 3, 0, 2 * Math.PI);
    context.stroke();
  }
}

/** Names are shown all or not at all, and only where none would touch another name or a dish. */
function drawNames(
  context: CanvasRenderingContext2D,
  marks: readonly Mark[],
  { antennas, token }: Scene,
): void {
  const labels = marks.map(({ x, y, radius, index }) => {
    const text = antennas[index].name.slice(0, 24);
    const isAbove = y - radius - NAME_PX >= LEGEND_PX;
    return {
      text,
      x,
      baseline: isAbove ? y - radius - 5 : y + radius + 12,
      top: y - radius - (isAbove ? NAME_PX : 0),
      bottom: y + radius + (isAbove ? 0 : NAME_PX),
      half: Math.max(radius, context.measureText(text).width / 2 + 1),
    };
  });
  const collide = labels.some((a, k) =>
    labels
      .slice(0, k)
      .some((b) => Math.abs(a.x - b.x) < a.half + b.half && a.top < b.bottom && b.top < a.bottom),
  );
  if (collide) return;
  context.fillStyle = token('--text');
  context.textAlign = 'center';
  for (const { text, x, baseline } of labels) context.fillText(text, x, baseline);
}

function marksInSight(port: Viewport, antennas: readonly Antenna[]): Mark[] {
  const marks: Mark[] = [];
  antennas.forEach((antenna, index) => {
    const { x, y } = toPixel(port, antenna);
    const radius = radiusPx(port, antenna, Infinity);
    if (x > -radius && x < port.width + radius && y > -radius && y < port.height + radius)
      marks.push({ x, y, index, radius });
  });
  for (const mark of marks) mark.radius = radiusPx(port, antennas[mark.index], marks.length);
  return marks;
}

export function drawMap(context: CanvasRenderingContext2D, scene: Scene): void {
  const { port, antennas, selected, overlapping, token } = scene;
  context.font = `10px ${token('--font')}`;
  drawGrid(context, scene);
  const marks = marksInSight(port, antennas);
  drawDishes(
    context,
    marks.filter(({ index }) => !overlapping.has(index)),
    token('--accent-text'),
  );
  drawDishes(
    context,
    marks.filter(({ index }) => overlapping.has(index)),
    token('--danger'),
  );
  const chosen = marks.filter(({ index }) => selected.has(index));
  if (chosen.length <= MOST_RINGED) drawRings(context, chosen, token('--text'));
  else
    drawDishes(
      context,
      chosen.map(({ x, y, index, radius }) => ({ x, y, index, radius: radius + 0.4 })),
      token('--text'),
    );
  if (marks.length <= MOST_NAMED) drawNames(context, marks, scene);
}
