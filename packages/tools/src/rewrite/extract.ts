import { analyze_file, type Analysis, type Template } from './analysis.ts';
import type { TextChange } from './change.ts';
import { move_templates, type ProjectOptions } from './move/index.ts';
import { default_name } from './move/naming.ts';
import { is_component_name, is_identifier } from './names.ts';
import { Refusal, refuse } from './refusal.ts';
import { open_text } from './source.ts';

export interface ExtractOptions extends ProjectOptions {
	/** The new component's name. Default: the template's, in PascalCase. */
	as?: string;
	/** Whether a path is taken. Default: none is. */
	exists?: (path: string) => boolean;
	/** Among templates of the same name, the one whose tag starts on this line. */
	line?: number;
}

/**
 * Moves a template into a file of its own, beside `path`. Templates that it uses move too.
 * `which` is its name, or an offset in it, counted after any byte-order mark.
 *
 * Returns the new text of the host and then the new files, and never touches the disk.
 * Throws a `Refusal` where the meaning cannot be kept.
 */
export function extract(
	path: string,
	text: string,
	which: string | number,
	{ as, exists = () => false, line, ...project }: ExtractOptions = {}
): TextChange[] {
	const analysis = analyze_file(open_text(path, text), project.runes);
	const template =
		typeof which === 'string'
			? find_by_name(analysis, which, line)
			: find_by_offset(analysis, text, which);

	if (as !== undefined && template.node.action && !is_identifier(as)) {
		throw new Refusal({ path }, `"${as}" cannot name an action. Use an identifier`);
	}
	if (as !== undefined && !template.node.action && !is_component_name(as)) {
		throw new Refusal(
			{ path },
			`"${as}" cannot name a component. Use an identifier with a capital`
		);
	}

	const exact = { template, name: as ?? default_name(template) };
	return move_templates(analysis, text, [template], { ...project, exists, exact });
}

function find_by_offset({ source, templates }: Analysis, raw: string, offset: number): Template {
	// Each `\r\n` before the offset may have become `\n`.
	const before = raw.replace(/^\uFEFF/, '').slice(0, offset);
	const at = source.text.includes('\r') ? offset : before.replaceAll('\r\n', '\n').length;

	const found = templates.findLast(({ node }) => node.start <= at && at < node.end);
	return (
		found ??
		refuse(source, at, 'there is no template here. Choose a place inside a `<svelte:template>`')
	);
}

function find_by_name({ source, templates }: Analysis, name: string, line?: number): Template {
	const line_of = ({ node }: Template): number =>
		source.text.slice(0, node.start).split('\n').length;
	const label = (template: Template): string => template.name ?? default_name(template);

	const named = templates.filter((template) => label(template) === name);
	const found = named.filter((template) => line === undefined || line_of(template) === line);
	if (found.length === 1) return found[0];

	if (named.length > 0) {
		const reason = `"${name}" is defined on line ${named.map(line_of).join(' and on line ')}`;
		refuse(source, named[0].node.start, `${reason}. Choose with \`--line\``);
	}
	const known = [...new Set(templates.map(label))].join(', ');
	const hint = known ? `It has ${known}` : 'It has none at all';
	throw new Refusal({ path: source.path }, `the file has no template "${name}". ${hint}`);
}
