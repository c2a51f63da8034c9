import { z } from 'zod';
import { nameSchema } from '../library/labels.ts';
import { listStudies, removeStudy, renameStudy } from '../library/studies.ts';
import { estimateStudy, readStudyResult, startStudy } from '../runner/studies.ts';
import { method, plain } from './method.ts';

const one = z.object({ id: z.string() });
const described = z.object({ sweep: z.unknown() });

/** To cancel a study, cancel its runs. */
export const studyMethods = {
  'studies.list': plain((_, { library }) => listStudies(library)),
  'studies.estimate': method(described, async ({ sweep }, backend, signal) => {
    const expansion = await backend.runner.task('sweep', sweep, signal);
    return estimateStudy(backend.runs, backend.runner, expansion);
  }),
  /** Computes only what the library lacks, and answers with the study's id. */
  'studies.start': method(described, async ({ sweep }, backend) => {
    const expansion = await backend.runner.task('sweep', sweep);
    return startStudy(backend.runs, backend.runner, expansion);
  }),
  'studies.result': method(one, ({ id }, { library }) => readStudyResult(library, id)),
  'studies.rename': method(one.extend({ name: nameSchema }), ({ id, name }, { library }) =>
    renameStudy(library, id, name),
  ),
  'studies.remove': method(one, ({ id }, { library }) => removeStudy(library, id)),
};
