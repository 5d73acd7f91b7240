export const range = (count: number, first = 0) =>
  Array.from({ length: count }, (_, i) => first + i);
