import { expose } from 'comlink';
import declarations from 'virtual:declarations';
import { registry_of } from '../packages/registry.ts';
import { TypeService } from './service.ts';

let site: string;
const service = new TypeService(declarations, () => registry_of(site));

const api = {
	check: (address: string, ...args: Parameters<TypeService['check']>) => {
		site = address;
		return service.check(...args);
	},
	hover: service.hover.bind(service),
	complete: service.complete.bind(service),
	ping: (): void => {}
};
export type Checker = typeof api;

expose(api);
