// `animate:` must stand right inside a keyed `{#each}`, so a template with one on its root cannot
// become a file. Its markup is written in place of each tag that renders it.
import { Edits } from '#shared/edits';
import { contains } from '../ast.ts';
import { analyze_text, type Analysis, type Template } from '../analysis.ts';
import { prune } from '../imports.ts';
import { dedent, hang, indent_at, starts_line } from '../layout.ts';
import { mode_of, with_mode } from '../mode.ts';
import { comments_above, is_description, removal } from '../move/declarations.ts';
import { unguard } from '../source.ts';
import { content_of } from '../tags.ts';
import { check_input, find_new_error } from '../verify.ts';
import { fill_content } from './content.ts';
import { check_template, check_use, refuse_in_place } from './limits.ts';
import { declare_props } from './props.ts';
import { move_style } from './style.ts';

/** Returns the file's text with `template` written at each of its uses, and no longer defined. */
export function put_in_place(analysis: Analysis, template: Template, runes?: boolean): string {
	const { source, references } = analysis;
	const { node } = template;
	const input = check_input(source, runes);
	check_template(analysis, template);

	const mode = mode_of(analysis, template.scope, runes);
	const has_runes = mode.runes && (mode.certain || !!runes);
	const edits = new Edits(source.guarded);
	const mark = move_style(analysis, template, edits);

	// From the end, since one use may be in the content of another.
	for (const use of template.uses.toSorted((a, b) => b.start - a.start)) {
		if (use.kind !== 'tag') continue;
		check_use(analysis, template, use.tag);

		const body = new Edits(source.guarded);
		mark(body);
		// In the host, this comment would describe the host.
		for (const each of node.fragment.nodes.filter(is_description))
			body.remove(removal(source, each, []));
		const tags = declare_props(analysis, template, use.tag, body, has_runes);
		const content = dedent(edits.slice(content_of(source, use.tag.node)));
		fill_content(analysis, template, use.tag.node, content, body);

		const { start } = use.tag.node;
		const lines = [...tags, dedent(body.slice(content_of(source, node)))];
		const text = lines.join(starts_line(source.guarded, start) ? '\n' : '');
		edits.replace(use.tag.node, hang(text, indent_at(source.text, start)));
	}
	edits.remove(removal(source, node, comments_above(source, template.fragment, node)));

	const types = references.filter((each) => each.kind === 'type' && contains(node, each));
	let text = prune(source.path, unguard(String(edits)), new Set(types.map(({ name }) => name)));

	// The template's `$props()` may have been the only rune of the file.
	const result = analyze_text(source.path, text);
	if (mode.runes && mode.certain && !mode_of(result, result.instance, runes).certain) {
		text = with_mode(text, true);
	}

	const error = find_new_error(source.path, text, runes, input);
	if (error) refuse_in_place(analysis, template, node, `the file would not compile: ${error}`);
	return text;
}
