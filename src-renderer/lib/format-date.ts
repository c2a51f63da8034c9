const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** In the user's own locale and time zone. */
export function formatDate(date: Date | string | number): string {
  return DATE.format(new Date(date));
}
