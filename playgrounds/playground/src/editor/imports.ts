import type { SourceFile } from '../project/files.ts';
import { language_of, languages } from './languages.ts';

const IMPORTERS = ['ImportDeclaration', 'ExportDeclaration', 'DynamicImport', 'ImportType'];

/**
 * Replaces the specifier of each import. It uses the editor's parsers, which also read a file that
 * has an error.
 */
export function map_imports(file: SourceFile, replace: (specifier: string) => string): SourceFile {
	const { name, source } = file;
	let output = '';
	let copied = 0;

	languages[language_of(name)]()
		.language.parser.parse(source)
		.iterate({
			enter({ name, node, from, to }) {
				if (name !== 'String' || !IMPORTERS.includes(node.parent!.name)) return;
				// `export default './a.js'` exports a string.
				if (node.prevSibling?.name === 'default' || source[to - 1] !== source[from]) return;

				output += source.slice(copied, from + 1) + replace(source.slice(from + 1, to - 1));
				copied = to - 1;
			}
		});

	return copied > 0 ? { name, source: output + source.slice(copied) } : file;
}
