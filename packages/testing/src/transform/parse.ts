import { parseSync } from 'oxc-parser';
import type { Span } from '#shared/lines';
import type { Program } from './ast.ts';

export interface Parsed {
	program: Program;
	comments: Span[];
	error?: { message: string; offset: number };
}

/** Parses a module in the language of `filename`. JavaScript may hold JSX. */
export function parse_module(code: string, filename = 'compiled.js'): Parsed {
	const lang = /\.[cm]?ts$/.test(filename) ? 'ts' : filename.endsWith('.tsx') ? 'tsx' : 'jsx';
	const { program, comments, errors } = parseSync(filename, code, {
		lang,
		sourceType: 'module',
		preserveParens: false
	});
	const [error] = errors.map(({ message, labels }) => ({ message, offset: labels[0]?.start ?? 0 }));
	return { program: program as unknown as Program, comments, error };
}
