import { z } from 'zod';

// Zod probes for `eval` when it builds an object schema, which the content security policy reports. So the
// app loads only after this: a static import could be bundled ahead of it.
z.config({ jitless: true });
await import('./start.ts');
