import { expose } from 'comlink';
import { bundle } from './bundle.ts';

const api = { bundle, ping: (): void => {} };
export type Bundler = typeof api;

expose(api);
