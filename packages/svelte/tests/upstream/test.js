import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create_project, run } from 'harness/project';
import { expect, onTestFinished, test } from 'vitest';
import { apply_seams } from '../../scripts/apply-seams.ts';
import { fork_version, mirror } from '../../scripts/manifest.ts';
import { generate_page } from '../../scripts/messages.ts';
import { root, upstream } from '../../scripts/paths.ts';
import { check_signatures, RECORD_COMMAND } from '../../scripts/signatures/index.ts';
import { seams } from '../../src/upstream/seams.ts';
import { catch_error } from '../helpers.js';

const read = (...path) => readFileSync(join(...path), 'utf8');

/** A copy of upstream's compiler source, to play a later release. */
function copy_compiler() {
	const { root: project, remove } = create_project();
	onTestFinished(remove);

	for (const path of ['compiler', 'constants.js', 'internal', 'utils.js']) {
		cpSync(join(upstream, 'src', path), join(project, path), { recursive: true });
	}
	const copy = join(project, 'compiler');

	function edit(file, from, to) {
		expect(read(copy, file)).toContain(from);
		writeFileSync(join(copy, file), read(copy, file).replaceAll(from, to));
	}
	return { copy, edit };
}

test('the build names every seam that no longer fits, and no other', () => {
	const { copy, edit } = copy_compiler();
	expect(apply_seams(copy, seams).size).toBeGreaterThan(0);

	rmSync(join(copy, 'legacy.js'));
	edit('phases/1-parse/state/element.js', 'meta_tags', 'special_tags');
	edit('phases/1-parse/index.js', 'next(this)', 'next.call(this, this)');
	edit('phases/3-transform/utils.js', 'function clean_nodes(', 'function clean_nodes(extra, ');

	expect(() => apply_seams(copy, seams)).toThrowErrorMatchingInlineSnapshot(`
		[Error: These seams no longer fit upstream:
		- tag name (phases/1-parse/state/element.js): \`meta_tags\` is not declared at the top level
		- parser step (phases/1-parse/index.js): found 0 calls to \`next\`, not 1
		- legacy AST (legacy.js): the file is gone
		- fragment children (phases/3-transform/utils.js): \`clean_nodes\` has 8 parameters, not 7]
	`);
});

test('every internal has a recorded signature', () => {
	expect(check_signatures(join(upstream, 'src/compiler')), `Run ${RECORD_COMMAND}`).toEqual([]);
});

test('the build names every internal whose signature has changed, and no other', () => {
	const { copy, edit } = copy_compiler();

	// A key of a documented object, a parameter, a `@typedef`, a renamed export and a method.
	edit('errors.js', '"prop": string', '"name": string');
	edit('../utils.js', 'function is_reserved(', 'function is_reserved(scope, ');
	edit('warnings.js', 'start?: number', 'from?: number');
	edit('utils/builders.js', 'function return_builder(', 'function return_builder(first, ');
	edit('phases/scope.js', '\tunique(', '\tunique(scope, ');
	edit('utils/slot.js', 'determine_slot', 'find_slot');

	// A wrapped function, an intercepted one, one that a variable holds, and the keys at a call.
	edit('phases/3-transform/utils.js', '{boolean} preserve_comments', '{string} preserve_comments');
	edit('state.js', 'rootDir?: string', 'root?: string');
	edit(
		'phases/1-parse/state/element.js',
		'function read_attribute(',
		'function read_attribute(a, '
	);
	edit('legacy.js', 'SvelteHead(', 'SvelteTop(');

	const { message } = catch_error(() => check_signatures(copy));

	expect(message.split('\n').filter((line) => line.startsWith('- '))).toEqual([
		'- ../utils.js: is_reserved is now',
		'- errors.js: snippet_shadowing_prop is now',
		'- legacy.js: walk in convert is now',
		'- phases/1-parse/state/element.js: read in element is now',
		'- phases/2-analyze/index.js: state.adjust in analyze_component is now',
		'- phases/3-transform/utils.js: clean_nodes is now',
		'- phases/scope.js: ScopeRoot is now',
		'- utils/builders.js: return is now',
		'- utils/slot.js: determine_slot is gone',
		'- warnings.js: svelte_self_deprecated is now',
		'- warnings.js: w is now'
	]);
	expect(message).toContain('values: { "name": string; }');
	expect(message).toContain(RECORD_COMMAND);
});

test('prose, layout and the body of a function are no part of its signature', () => {
	const { copy, edit } = copy_compiler();

	edit('errors.js', '"prop": string }} values', '\n * "prop": string\n * }} values Some prose');
	edit('utils/slot.js', 'determine_slot(node) {', 'determine_slot(\n\tnode\n) {\n\tvoid node;');

	expect(() => check_signatures(copy)).not.toThrow();
});

test('the build names every runtime function that we mirror and whose body has changed', () => {
	const { copy, edit } = copy_compiler();
	const elements = '../internal/client/dom/elements';

	edit(`${elements}/attributes.js`, "key === 'autofocus'", "key === 'popover'");
	edit(`${elements}/class.js`, 'prev !== value', 'prev != value');
	edit('../internal/client/reactivity/props.js', 'function rest_props(', 'function other_props(');
	edit('../internal/server/index.js', "lower.startsWith('on')", "lower.startsWith('x')");

	// A comment is no part of a body.
	edit(`${elements}/style.js`, '\treturn next_styles;', '\t// Prose\n\treturn next_styles;');

	const { message } = catch_error(() => check_signatures(copy));

	expect(message.split('\n').filter((line) => line.startsWith('- '))).toEqual([
		'- internal/client/dom/elements/attributes.js: set_attributes, mirrored by client/spread.ts is now',
		'- internal/client/dom/elements/class.js: set_class, mirrored by client/cached-writes.ts is now',
		'- internal/client/reactivity/props.js: rest_props, mirrored by client/props.ts is now',
		'- internal/server/index.js: attributes, mirrored by server/spread.ts is now'
	]);
});

test('our manifest mirrors the pinned release', () => {
	const [ours, theirs] = [root, upstream].map((path) => JSON.parse(read(path, 'package.json')));
	expect(mirror(ours, theirs)).toEqual(ours);
});

test('a new release resets our revision', () => {
	expect(fork_version('5.63.1', 3)).toBe('5.63.203');
	expect(mirror({ version: '5.63.203' }, { version: '5.63.1' }).version).toBe('5.63.203');
	expect(mirror({ version: '5.63.203' }, { version: '5.64.0' }).version).toBe('5.64.100');
	expect(mirror({ version: '5.63.203' }, { version: '5.63.2' }).version).toBe('5.63.300');
});

test('the pin takes only an exact release', async () => {
	const tsx = join(root, 'node_modules/.bin/tsx');
	const { status, stderr } = await run(tsx, ['scripts/pin.ts', 'latest'], root);

	expect(status).toBe(1);
	expect(stderr).toContain('Give an exact release of Svelte');
});

test('the reference page shows the current messages', () => {
	expect(read(root, '../../documentation/docs/10-errors.md')).toBe(generate_page());
});
