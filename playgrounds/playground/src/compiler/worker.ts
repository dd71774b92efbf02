import { expose } from 'comlink';
import { build } from './build.ts';
import { inspect } from './inspect.ts';

const api = { build, inspect, ping: (): void => {} };
export type Compiler = typeof api;

expose(api);
