// Our types for upstream's internals are written by hand, so TypeScript cannot see one change.
// Instead, a fingerprint of each signature is recorded, and the build compares them.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../paths.ts';
import { collect_signatures } from './collect.ts';

const RECORD = join(root, 'src/upstream/signatures.json');

export const RECORD_COMMAND = 'npx pnpm --filter svelte signatures';

function fingerprint(signature: string): string {
	return createHash('sha256').update(signature).digest('hex').slice(0, 12);
}

/**
 * Throws one error that names every internal in `directory` that is gone or has another signature.
 * Returns the names of those that have no record yet.
 */
export function check_signatures(directory: string): string[] {
	const recorded: Record<string, string | undefined> = JSON.parse(readFileSync(RECORD, 'utf8'));
	const changed: string[] = [];
	const unrecorded: string[] = [];

	for (const [name, signature] of collect_signatures(directory)) {
		if (signature === null) {
			changed.push(`- ${name} is gone`);
		} else if (!recorded[name]) {
			unrecorded.push(name);
		} else if (recorded[name] !== fingerprint(signature)) {
			changed.push(`- ${name} is now\n    ${signature.replaceAll('\n', '\n    ')}`);
		}
	}

	if (changed.length > 0) {
		throw new Error(
			`These internals of upstream have changed:\n${changed.join('\n')}\n` +
				`Update their types in src/upstream and the code that uses them, then run \`${RECORD_COMMAND}\`.`
		);
	}
	return unrecorded;
}

/** Accepts the signatures in `directory` as those that our code is written for. */
export function record_signatures(directory: string): void {
	const entries = [...collect_signatures(directory)].flatMap(([name, signature]) =>
		signature === null ? [] : [[name, fingerprint(signature)]]
	);
	writeFileSync(RECORD, `${JSON.stringify(Object.fromEntries(entries), null, '\t')}\n`);
}
