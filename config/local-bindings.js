// V8 counts reading a binding that an ES module imports or exports as a side effect, and a debugger
// forbids those in our hooks (see common/src/debugger.ts). In a package of several files, the hooks reach
// these helpers through such bindings. So each file gets an ordinary constant between it and the binding.
const HELPERS = /\b(positionAt|show|toInteger)\b(?=,| })/g;

/** @type {(statement: string, rewrite: string, declare: (name: string) => string) => string} */
function rename(statement, rewrite, declare) {
  const names = statement.match(HELPERS) ?? [];
  return statement.replace(HELPERS, rewrite) + names.map(declare).join('');
}

/** @type {import('rollup').OutputPlugin} */
export const localBindings = {
  name: 'local-bindings',
  renderChunk: (code) => ({
    code: code
      .replace(/^import \{.*$/gm, (line) =>
        rename(line, '$1 as $1$$import', (name) => ` const ${name} = ${name}$import;`),
      )
      .replace(/^export \{.*\};$/gm, (line) =>
        rename(line, '$1$$export as $1', (name) => ` const ${name}$export = ${name};`),
      ),
    // No line of the source moves, so the source map still holds.
    map: null,
  }),
};
