import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pack_all, workspace } from './project.ts';

const destination = join(workspace, 'release');
rmSync(destination, { recursive: true, force: true });

for (const path of await pack_all(destination)) console.log(relative(workspace, path));
