import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate_page } from './messages.ts';
import { root } from './paths.ts';

writeFileSync(join(root, '../../documentation/docs/10-errors.md'), generate_page());
