import { parse, type AST } from 'svelte/compiler';
import { ENTRY, type SourceFile } from '../src/project/files.ts';

export interface Block {
	language: string;
	text: string;
}

/**
 * Makes a project of a block of Svelte code. A file that it imports is taken from the block on the
 * same page that opens with that name in a comment.
 */
export function project_of(block: Block, blocks: Block[]): SourceFile[] {
	const files = [{ name: ENTRY, source: `${block.text}\n` }];

	for (const { name, source } of files) {
		for (const imported of name.endsWith('.svelte') ? relative_imports(source) : []) {
			const found = blocks.find((block) => label_of(block) === imported);
			if (found && !files.some((file) => file.name === imported)) {
				files.push({ name: imported, source: `${found.text}\n` });
			}
		}
	}

	return files;
}

function label_of({ text }: Block): string | undefined {
	return /^(?:<!--|\/\/) (?:\S*\/)?(\S+\.(?:svelte|js))\b/.exec(text)?.[1];
}

function relative_imports(source: string): string[] {
	let root: AST.Root;
	try {
		root = parse(source, { modern: true });
	} catch {
		// The editor will show what is wrong with it.
		return [];
	}

	return [root.module, root.instance]
		.flatMap((script) => script?.content.body ?? [])
		.flatMap((node) => (node.type === 'ImportDeclaration' ? String(node.source.value) : []))
		.flatMap((specifier) => (specifier.startsWith('./') ? specifier.slice(2) : []));
}
