async function load(...subpaths: string[]) {
  jest.resetModules();
  for (const subpath of subpaths) await import(`../src/${subpath}`);
}

afterEach(() => Reflect.deleteProperty(Array.prototype, 'peek'));

it('adds a peek that is not enumerable', async () => {
  await load('array-peek');
  expect([[1, 2].peek(), [].peek()]).toEqual([2, undefined]);
  expect(Object.keys(Array.prototype)).toEqual([]);
});

it('leaves an existing peek alone', async () => {
  const mine = () => 'mine';
  Array.prototype.peek = mine;
  await load('array-peek');
  expect(Array.prototype.peek).toBe(mine);
});

it('is the only subpath that touches Array.prototype', async () => {
  const members = () => Reflect.ownKeys(Array.prototype).map((key) => [key, Array.prototype[key]]);
  const before = members();
  await load(
    'array-like',
    'linked-list-typescript',
    'queue-typescript',
    'shtack',
    'stack-typescript',
  );
  expect(members()).toEqual(before);
});
