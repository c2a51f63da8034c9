import { dirname, relative, resolve, sep } from 'node:path';
import { fromRoot } from './root.js';

const CORE = fromRoot('src-core');

/** The folder of the core that holds a file; undefined for a file at its top, such as index.ts. */
function folderOf(path) {
  const [first, ...rest] = relative(CORE, path).split(sep);
  return rest.length > 0 ? first : undefined;
}

/** An ESLint rule: given rows of folders, a folder of the core imports only from itself and from earlier rows. */
export const layersRule = (rows) => ({
  meta: { type: 'problem', schema: [] },
  create(context) {
    const own = folderOf(context.filename);
    if (own === undefined) return {};
    const row = rows.findIndex((folders) => folders.includes(own));
    if (row < 0) {
      const message = `src-core/${own} is in no layer. Add it to LAYERS in eslint.config.js.`;
      return { Program: (node) => context.report({ node, message }) };
    }
    const allowed = [own, ...rows.slice(0, row).flat()];
    function check({ source }) {
      if (typeof source?.value !== 'string' || !/^(\.|#core\/)/.test(source.value)) return;
      const target = source.value.startsWith('.')
        ? resolve(dirname(context.filename), source.value)
        : resolve(CORE, source.value.slice('#core/'.length));
      if (allowed.includes(folderOf(target))) return;
      const message = `${own} may import only from the layers below it, and ${folderOf(target) ?? 'the top of the core'} is not one.`;
      context.report({ node: source, message });
    }
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration':
        check,
    };
  },
});
