// Turbo restores a cached build over whatever `dist` holds. So this runs before every build, cached
// or not, and no file of another build is left to be packed.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
