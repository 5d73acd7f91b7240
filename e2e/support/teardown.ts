import { rmSync } from 'node:fs';
import { scratch } from './places';

export default function teardown() {
  rmSync(scratch(), { recursive: true });
}
