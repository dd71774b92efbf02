import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import type { Plugin } from 'vite';
import { ENTRY, normalize, type SourceFile } from '../src/project/files.ts';
import { examples_folder, slug_of } from './paths.ts';
import { export_json, virtual_module } from './virtual.ts';

export interface Example {
	slug: string;
	title: string;
	/** HTML: the idea, and something to try. */
	idea: string;
	task: string;
	files: SourceFile[];
}

const GUIDE = 'README.md';

/** Each folder is an example. Its README has a title and two paragraphs. */
export function read_examples(watch: (path: string) => void = () => {}): Example[] {
	return readdirSync(examples_folder)
		.sort()
		.map((folder) => {
			function read(name: string): string {
				const path = join(examples_folder, folder, name);
				watch(path);
				return normalize(readFileSync(path, 'utf8'));
			}

			const texts = marked
				.lexer(read(GUIDE))
				.flatMap((token) => ('text' in token ? token.text : []));
			if (texts.length !== 3)
				throw new Error(`${folder}/${GUIDE} needs a title and two paragraphs`);
			const [idea, task] = texts.slice(1).map((text) => marked.parseInline(text, { async: false }));

			const others = readdirSync(join(examples_folder, folder))
				.filter((name) => name !== GUIDE && name !== ENTRY)
				.sort();
			const files = [ENTRY, ...others].map((name) => ({ name, source: read(name) }));

			return { slug: slug_of(folder), title: texts[0], idea, task, files };
		});
}

export function examples(): Plugin {
	return virtual_module('examples', (watch) => export_json(read_examples(watch)));
}
