import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.ts';

type Kind = 'errors' | 'warnings';

interface Message {
	code: string;
	/** The text, in which `%name%` stands for an argument. */
	text: string;
	explanation: string;
}

/** Each entry of `messages/<kind>.md` is a heading, a quoted line and an explanation. */
export function read_messages(kind: Kind): Message[] {
	const markdown = readFileSync(join(root, `messages/${kind}.md`), 'utf8').replaceAll('\r', '');

	return `\n${markdown}`
		.split('\n## ')
		.slice(1)
		.map((entry) => {
			const [code, quote, ...rest] = entry.trim().split('\n\n');
			if (!quote?.startsWith('> ')) throw new Error(`${code} has no quoted message`);
			return { code, text: quote.slice(2), explanation: rest.join('\n\n') };
		});
}

/** The module with one function for each message. */
export function generate_functions(kind: Kind): string {
	const [report, result] = kind === 'errors' ? ['e', 'never'] : ['w', 'void'];

	const functions = read_messages(kind).map(({ code, text }) => {
		const parts = text.split('%');
		const names = new Set(parts.filter((_, i) => i % 2 === 1));
		const parameters = ['at: Position', ...[...names].map((name) => `${name}: string`)];
		const message = parts.map((part, i) => (i % 2 === 1 ? part : JSON.stringify(part)));

		return `export function ${code}(${parameters.join(', ')}): ${result} {
	return ${report}(at, '${code}', ${message.join(' + ')});
}`;
	});

	return `// Generated from messages/${kind}.md.
import { ${report} } from 'upstream/${kind}.js';
import type { Position } from '../upstream/types.ts';

${functions.join('\n\n')}
`;
}

/** The reference page. */
export function generate_page(): string {
	const section = (kind: Kind): string =>
		read_messages(kind)
			.map(({ code, text, explanation }) => {
				return `### ${code}\n\n\`\`\`text\n${text}\n\`\`\`\n\n${explanation}\n`;
			})
			.join('\n');

	return `# Errors and warnings

<!-- Generated from packages/svelte/messages by \`pnpm --filter svelte messages\`. -->

These are the codes that templates add. All others are [Svelte's own](https://svelte.dev/docs/svelte/compiler-errors).

## Errors

${section('errors')}
## Warnings

${section('warnings')}`;
}
