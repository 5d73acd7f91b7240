// Builds the package in the current folder. The entry point `linked-list/internal` is built apart from the
// public one, so that neither has to import a file that they share.
import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build, entriesOf } from './build.js';

const name = basename(process.cwd());
const entries = entriesOf(name);
const groups = [
  entries.filter(({ isPublic }) => isPublic),
  ...entries.filter(({ isPublic }) => !isPublic).map((entry) => [entry]),
];

rmSync('dist', { recursive: true, force: true });

export default groups.flatMap((group) => build(name, group, 'dist'));
