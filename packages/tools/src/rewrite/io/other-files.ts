// Templates that stand elsewhere than in a `.svelte` file.
import { analyze, preprocess } from 'svelte/compiler';
import type { Node } from 'typescript';
import { typescript } from '../../typecheck/dependencies.ts';
import { ACTION_CONTEXT } from '../actions/index.ts';
import { TAG } from '../eject.ts';
import { refuse } from '../refusal.ts';
import type { Config } from './config.ts';

/**
 * Says whether a file that mentions the tag, such as `post.svx`, has templates that can be moved.
 * Throws a `Refusal` if it has some that cannot.
 */
export async function has_movable_templates(path: string, text: string, { options }: Config) {
	const is_listed = options.extensions?.some((extension) => path.endsWith(extension));
	if (!is_listed && !path.endsWith('.svx')) return false;

	if (is_listed) {
		// In Markdown the tag may be an example, which the preprocessor escapes.
		const groups = [options.preprocess ?? []].flat().map(({ markup }) => ({ markup }));
		const code = await preprocess(text, groups, { filename: path }).then(
			(result) => result.code,
			() => undefined
		);
		if (code === text) return true;
		if (code !== undefined && !has_templates(code)) return false;
	}

	refuse(
		{ path, text },
		text.indexOf(TAG),
		'only a preprocessor can read this file, so its templates cannot be moved. ' +
			'Put each into a .svelte file by hand, and import it'
	);
}

function has_templates(code: string): boolean {
	try {
		return code.includes(TAG) && analyze(code, { loose: true }).templates.length > 0;
	} catch {
		return true;
	}
}

export function is_script(path: string): boolean {
	return /\.[cm]?[jt]sx?$/.test(path);
}

/** Refuses a test whose markup, as in html`…`, has a template or is an action. */
export function check_script(path: string, text: string): void {
	const imports_tags = text.includes('svelte-template-testing');
	if (!imports_tags && !text.includes('html`') && !text.includes('svelte`')) return;

	const ts = typescript();
	const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
	const tags = new Set(['html', 'svelte']);

	(function visit(node: Node): void {
		if (ts.isImportSpecifier(node) && tags.has(node.propertyName?.text ?? '')) {
			tags.add(node.name.text);
		}
		if (ts.isTaggedTemplateExpression(node) && tags.has(node.tag.getText())) {
			const at = node.getText().indexOf(TAG);
			const reason = 'a template cannot be moved out of a script. Use a snippet or a .svelte file';
			if (at !== -1) refuse({ path, text }, node.getStart() + at, reason);

			const action = node.getText().search(ACTION_CONTEXT);
			const fix = 'an action cannot be ejected from a script. Move it to a .svelte file';
			if (action !== -1) refuse({ path, text }, node.getStart() + action, fix);
		}
		ts.forEachChild(node, visit);
	})(file);
}
