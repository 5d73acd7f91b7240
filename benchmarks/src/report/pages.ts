import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`, for each block that is given. */
export async function fillPage(path: string, blocks: Record<string, string>): Promise<void> {
  const filled = readFileSync(path, 'utf8').replace(
    /<!-- ([\w-]+) -->\n.*?<!-- \/\1 -->/gs,
    (whole, name: string) =>
      name in blocks ? `<!-- ${name} -->\n\n${blocks[name]}\n\n<!-- /${name} -->` : whole,
  );
  writeFileSync(path, await format(filled, { ...(await resolveConfig(path)), filepath: path }));
}
