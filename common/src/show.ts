/** Names a bad argument in an error message, without running any of its code. */
export function show(value: unknown): string {
  const type = typeof value;
  if (type === 'function') return 'a function';
  if (type === 'object' && value) return 'an object';
  if (type === 'string') return `'${value as string}'`;
  return String(value) + (type === 'bigint' ? 'n' : '');
}
