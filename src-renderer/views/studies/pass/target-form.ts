import { computed, reactive, shallowRef } from 'vue';
import { InputError, messageOf } from '#core/base/errors.ts';
import { expected } from '#core/base/show-value.ts';
import { parseAngle } from '#core/base/tables/numbers.ts';
import { parseWith } from '#core/fields/parse-with.ts';
import { TRACK_LIMITS } from '#core/orbits/limits.ts';
import { nearestSet, objectsOf } from '#core/orbits/read/choose.ts';
import type { TargetFile } from '#core/orbits/read/reading.ts';
import { fixedSchema, type BodyName, type Target } from '#core/orbits/target.ts';
import { readRightAscension } from '#core/orbits/typed.ts';
import { formatBinarySize } from '#core/units/format.ts';

export const TARGET_WAYS = { body: 'Moon or planet', file: 'Spacecraft', fixed: 'RA and Dec' };

function refuse(path: string, message: string): never {
  throw new InputError([{ path, message }]);
}

/** A target as it is being chosen. Each way keeps its own entries, so that trying another loses nothing. */
export function targetForm() {
  const typed = reactive({
    way: 'body' as keyof typeof TARGET_WAYS,
    body: 'mars' as BodyName,
    rightAscension: '',
    declination: '',
    /** The label of the chosen object, where a file holds several. */
    object: '',
  });
  const file = shallowRef<TargetFile & { name: string }>();
  /** Why the last file was refused. The one before it stays. */
  const refusal = shallowRef<string>();
  const objects = computed(() => objectsOf(file.value?.targets ?? []));

  function take(read: TargetFile, name: string): void {
    file.value = { ...read, name };
    refusal.value = undefined;
    typed.way = 'file';
    if (!objects.value.some(({ label }) => label === typed.object)) typed.object = objects.value[0].label;
  }

  /** Whether it could be read. */
  async function open(source: File | string): Promise<boolean> {
    const name = typeof source === 'string' ? 'Pasted text' : source.name;
    try {
      if (typeof source !== 'string' && source.size > TRACK_LIMITS.fileBytes)
        throw new InputError(
          `the file is larger than the limit of ${formatBinarySize(TRACK_LIMITS.fileBytes)}`,
        );
      const { readTargets } = await import('#core/orbits/read/read-targets.ts');
      const content = typeof source === 'string' ? source : new Uint8Array(await source.arrayBuffer());
      take(readTargets(content, typeof source === 'string' ? '' : name), name);
      return true;
    } catch (error) {
      typed.way = 'file';
      refusal.value = `${name}: ${messageOf(error)}`;
      return false;
    }
  }

  function fixedTarget(): Target {
    const { rightAscension, declination } = typed;
    return parseWith(fixedSchema, {
      kind: 'fixed',
      rightAscensionDeg:
        readRightAscension(rightAscension) ??
        refuse('rightAscensionDeg', expected('as 12:30:49.4, or in degrees', rightAscension || undefined)),
      declinationDeg:
        parseAngle(declination)?.degrees ??
        refuse('declinationDeg', expected('as +12:23:28, or in degrees', declination || undefined)),
    });
  }

  /** Of several sets of elements, that nearest a time. Throws an InputError if there is none. */
  function targetNear(utc?: string): Target {
    if (typed.way === 'body') return { kind: 'body', name: typed.body };
    if (typed.way === 'fixed') return fixedTarget();
    const object = objects.value.find(({ label }) => label === typed.object);
    return object
      ? nearestSet(object, utc)
      : refuse('', 'Drop or paste the spacecraft’s elements, or a table of its angles.');
  }

  function load(target: Target): void {
    if (target.kind === 'body') Object.assign(typed, { way: 'body', body: target.name });
    else if (target.kind === 'fixed')
      Object.assign(typed, {
        way: 'fixed',
        rightAscension: String(target.rightAscensionDeg),
        declination: String(target.declinationDeg),
      });
    else take({ format: '', targets: [target], assumptions: [], warnings: [] }, target.name);
  }

  return { typed, file, refusal, objects, open, targetNear, load };
}
