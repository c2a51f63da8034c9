import { append } from '#core/array/edit.ts';
import { type Point } from '#core/array/geometry.ts';
import { formatLength } from '#core/units/format.ts';
import { REACH_M, type Antenna } from '#core/scenario/layout.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { toast } from '#renderer/lib/toasts.ts';
import { useLayoutEditor } from '#renderer/stores/layout-editor.ts';

/** Why antennas cannot be a layout, if they cannot. */
function obstacleTo(antennas: readonly Antenna[]): string | undefined {
  if (antennas.length > LIMITS.antennas) return `A layout holds at most ${LIMITS.antennas} antennas.`;
  const tooFar = antennas.some(({ eastM, northM }) => Math.max(Math.abs(eastM), Math.abs(northM)) > REACH_M);
  return tooFar ? `Antennas must stay within ${formatLength(REACH_M)} of the origin.` : undefined;
}

/** The edits that the map, the table and the toolbar share. */
export function useActions() {
  const editor = useLayoutEditor();

  const change: typeof editor.edit = (antennas, how) => {
    const obstacle = obstacleTo(antennas);
    if (obstacle) toast(obstacle);
    else editor.edit(antennas, how);
  };

  function add(point: Point): void {
    change(append(editor.antennas, [point]), { selected: new Set([editor.antennas.length]) });
  }

  function removeSelected(): void {
    if (editor.selected.size === 0) return;
    editor.edit(
      editor.antennas.filter((_, k) => !editor.selected.has(k)),
      { selected: new Set() },
    );
  }

  function toggle(index: number): void {
    const selected = new Set(editor.selected);
    if (!selected.delete(index)) selected.add(index);
    editor.select(selected);
  }

  return { change, add, removeSelected, toggle, selectAll: () => editor.select(editor.antennas.keys()) };
}
