// The two promises of CONTRIBUTING.md: users' classes keep working, and what they stored opens.
import { cpSync } from 'node:fs';
import { fixture, installed, readJson } from '../support/places';
import { run } from '../support/shell';
import { placeClasses } from '../support/suite';
import { compile, COMPILERS } from '../support/typescript';

for (const name of ['stored', 'extending']) cpSync(fixture(name), installed(), { recursive: true });
placeClasses(installed());

it('opens format 1 in every class, whole, and stores it again unchanged', () => {
  const stored = Object.entries(readJson(fixture('stored/format-1.json')));
  expect(JSON.parse(run(installed(), ['node', 'open.js']))).toEqual(
    Object.fromEntries(
      stored.map(([name, values]) => [name, { json: JSON.stringify(values), values }]),
    ),
  );
});

describe("a user's classes", () => {
  beforeAll(() => {
    const options = { module: 'nodenext', lib: ['esnext'], noImplicitOverride: true };
    compile(installed(), COMPILERS.ours, ['own-classes.ts', 'subclasses.ts'], options);
  });

  it('pass the suite when they implement an interface directly', () => {
    expect(Number(run(installed(), ['node', 'own-classes.js']))).toBeGreaterThan(70);
  });

  it('have their overrides called when they extend ours', () => {
    expect(JSON.parse(run(installed(), ['node', 'subclasses.js']))).toEqual(
      readJson(fixture('extending/subclasses.json')),
    );
  });
});
