import { z } from 'zod';
import { LIMITS } from '#core/scenario/limits.ts';
import { MOST_DATA_LENGTH, recordSchema, withoutData } from '#core/scenario/record.ts';
import { dropUnusedRecords, keepRecord, readWholeRecord } from '../library/records.ts';
import { method } from './method.ts';

const one = z.object({ record: recordSchema });

/** The page holds only a record's facts. Its values stay in the library. */
export const recordMethods = {
  /** Takes a record with its data, and answers with the form that scenarios in other calls may then hold. */
  'records.keep': {
    ...method(one, ({ record }, { library }) => {
      dropUnusedRecords(library);
      keepRecord(library, record);
      return withoutData(record);
    }),
    maxBytes: LIMITS.fileBytes + MOST_DATA_LENGTH,
  },
  /** The record with its data. */
  'records.get': method(one, ({ record }, { library }) => readWholeRecord(library, record)),
};
