import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectFiles, repository } from './places';

export const pages = projectFiles()
  .filter((file) => file.endsWith('.md') && !/CHANGELOG|^\.changeset/.test(file))
  .map((file) => ({ file, text: readFileSync(join(repository, file), 'utf8') }));

export const examples = pages.flatMap(({ file, text }) =>
  [...text.matchAll(/^```(?:ts|typescript)\n(.*?)^```$/gms)].map((match) => ({
    place: `${file}:${text.slice(0, match.index).split('\n').length}`,
    code: match[1],
  })),
);

/**
 * Turns the results that an example shows into assertions. A comment at the end of a line must be
 * `// => value`, `// throws ErrorName` or `// prints text`, so that no result goes unchecked.
 */
export function withChecks(code: string): string {
  const checked = code.replace(
    /^( *)([^\s/].*?) +\/\/ (.*)$/gm,
    (line, indent, statement, comment) => {
      const [, kind, shown] = /^(=>|throws|prints) (.+)$/.exec(comment) ?? [];
      const expression = statement.replace(/;$/, '');
      if (kind === '=>') {
        return `${indent}$assert.deepStrictEqual<unknown>(${expression}, ${shown});`;
      }
      if (kind === 'throws') {
        return `${indent}$assert.throws(() => ${expression}, { name: '${shown}' });`;
      }
      if (kind !== 'prints') throw new Error(`Cannot check this line: ${line}`);
      return `${indent}$assert.strictEqual(${expression.replace('console.log', '$format')}, ${JSON.stringify(shown)});`;
    },
  );
  return `import $assert from 'node:assert'; import { format as $format } from 'node:util';\n${checked}`;
}
