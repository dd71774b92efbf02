import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../rewrite/refusal.ts';

export interface Manifest {
	imports?: Record<string, unknown>;
	exports?: unknown;
	peerDependencies?: Record<string, string>;
}

export function read_manifest(root: string): Manifest {
	const path = join(root, 'package.json');
	if (!existsSync(path)) return {};

	try {
		return JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
	} catch (error) {
		if (!(error instanceof SyntaxError)) throw error;
		throw new Refusal({ path }, `this is not JSON: ${error.message}`);
	}
}
