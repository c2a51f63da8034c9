import { z } from 'zod';
import { ownSiteSchema } from '#core/scenario/weather.ts';
import { listSites, removeSite, saveSite } from '../library/sites.ts';
import { method, plain } from './method.ts';

const id = z.string().min(1).max(64);

/** The user's own weather statistics. */
export const siteMethods = {
  'sites.list': plain((_, { library }) => listSites(library)),
  /** Without an id it adds a site. Answers with the id. */
  'sites.save': method(ownSiteSchema.extend({ id: id.optional() }), ({ id, ...site }, { library }) =>
    saveSite(library, site, id),
  ),
  'sites.remove': method(z.object({ id }), (input, { library }) => removeSite(library, input.id)),
};
