import { join } from 'node:path';
import { upstream } from './paths.ts';
import { record_signatures } from './signatures/index.ts';

record_signatures(join(upstream, 'src/compiler'));
