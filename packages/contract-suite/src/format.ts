import { show } from '@lifofifo/contract/internal';

/** Enough values to recognise an array by, on one line. */
const SHOWN_VALUES = 10;

/** Writes a value for a failure message. */
export function format(value: unknown): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (!Array.isArray(value)) return Object.is(value, -0) ? '-0' : show(value);
  const shown = value
    .slice(0, SHOWN_VALUES)
    .map((item) => (Array.isArray(item) ? '[…]' : format(item)));
  if (value.length > SHOWN_VALUES) shown.push(`… ${value.length} in all`);
  return `[${shown.join(', ')}]`;
}
