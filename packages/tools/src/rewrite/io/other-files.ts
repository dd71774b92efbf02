// Templates that stand elsewhere than in a `.svelte` file.
import { extname } from 'node:path';
import { analyze, preprocess } from 'svelte/compiler';
import type { Node } from 'typescript';
import { typescript } from '../../typecheck/dependencies.ts';
import { ACTION_CONTEXT } from '../../action-file.ts';
import { is_action_file } from '../actions/index.ts';
import { TAG } from '../eject.ts';
import { refuse } from '../refusal.ts';
import type { Flags } from './command.ts';
import type { Config } from './config.ts';
import { is_readable } from './disk.ts';
import { shown } from './project.ts';
import { config_for } from './settings.ts';

export const MAY_IMPORT = /\.([cm]?[jt]sx?|svelte|svx|mdx?|astro|vue|html|json)$/;

/** Every package has such files, and they are not worth loading its configuration for. */
const ASSET = /^(\.(s?css|png|jpe?g|webp|ico|woff2?|txt|log|lockb?|ya?ml|tgz|map))?$/;

const is_listed = (path: string, { options }: Config): boolean =>
	options.extensions?.some((extension) => path.endsWith(extension)) ?? false;

/** Whether a file is worth reading. Any extension may be a component's, if the project lists it. */
export async function may_hold_source(path: string, flags: Flags): Promise<boolean> {
	if (MAY_IMPORT.test(path)) return true;
	if (ASSET.test(extname(path))) return false;

	const config = await config_for(path, flags);
	return is_listed(path, config) || (!!config.failure && is_readable(path));
}

/**
 * Says whether a file that mentions our syntax, such as `post.svx`, has templates that can be moved.
 * Throws a `Refusal` if it has some that cannot, or is an action.
 */
export async function has_movable_templates(path: string, text: string, config: Config) {
	const { options, failure } = config;
	const file = { path, text };
	const at = text.includes(TAG) ? text.indexOf(TAG) : text.search(ACTION_CONTEXT);

	if (is_listed(path, config)) {
		// In Markdown the tag may be an example, which the preprocessor escapes.
		const groups = [options.preprocess ?? []].flat().map(({ markup }) => ({ markup }));
		const code = await preprocess(text, groups, { filename: path }).then(
			(result) => result.code,
			() => undefined
		);
		if (is_action_file(code ?? text)) {
			const reason = 'only an action in a .svelte file can be ejected. Rename this file';
			refuse(file, text.search(ACTION_CONTEXT), reason);
		}
		if (code === text) return true;
		if (code === undefined ? !text.includes(TAG) : !has_templates(code)) return false;
	} else if (path.endsWith('.svx')) {
		if (!text.includes(TAG)) return false;
	} else {
		if (!failure || path.endsWith('.json') || !(has_templates(text) || is_action_file(text)))
			return false;
		refuse(
			file,
			at,
			`${shown(failure.path)} may list this file's extension, but cannot be loaded: ${failure.reason}. ` +
				'Fix that, or pass `--no-config` if this file is no component'
		);
	}

	refuse(
		file,
		at,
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
