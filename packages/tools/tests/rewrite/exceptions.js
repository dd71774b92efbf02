// The compiler's runtime samples that a command does not carry over, by name. `samples.test.js` fails
// for one that is missing here, and for one that is here but need not be.

/** The samples that `eject` refuses, each with a part of the reason that it gives. */
export const NOT_EJECTED = {
	'animate-root': 'an animated element must be alone',
	'animate-root-forms': 'only a component takes a spread',
	'animate-root-recursive': 'it renders itself',
	'async-host-script': 'which waits for an `await`',
	'bind-group-imported-legacy': 'a template mutates the import `filter`',
	'bind-this-in-block': 'lasts as long as its block',
	'bind-this-member': 'lasts as long as its block',
	'bind-this-targets': 'lasts as long as its block',
	'closure-each-list-shadowed': 'tells the store that holds its list',
	'closure-top-level-declaration': 'needs a variable that the markup declares',
	'context-legacy-update-hooks': '`beforeUpdate` would miss the updates',
	'definition-in-boundary-beside-snippet': 'from the `failed` and `pending` of its boundary',
	'definition-in-boundary-failed': 'from the `failed` and `pending` of its boundary',
	'definition-in-boundary-pending': 'from the `failed` and `pending` of its boundary',
	'effect-beside-prop': 'store_rune_conflict',
	'effect-is-a-store': 'effect_invalid_placement',
	'expand-declaration-in-element': 'stock Svelte would pass this `label`',
	'isolated-rune-beside-variable': 'store_rune_conflict',
	'rune-beside-store': 'rune_invalid_name',
	'store-name-of-list': 'tells the store that holds its list',
	'store-shadowing': 'store_rune_conflict',
	'tree-custom-element': "`$host()` works only in the custom element's own file",
	'value-component-api-4': 'cannot become a class for `new`'
};

/** The same for `extract`, of a sample's last template. */
export const NOT_EXTRACTED = {
	'animate-root': 'has `animate:` on its root',
	'animate-root-await': 'has `animate:` on its root',
	'animate-root-forms': 'has `animate:` on its root',
	'animate-root-recursive': 'has `animate:` on its root',
	'bind-group-imported-legacy': 'a template mutates the import `filter`',
	'bind-this-in-block': 'lasts as long as its block',
	'bind-this-member': 'lasts as long as its block',
	'bind-this-targets': 'lasts as long as its block',
	'closure-top-level-declaration': 'needs a variable that the markup declares',
	'context-legacy-update-hooks': '`beforeUpdate` would miss the updates',
	'definition-in-boundary-beside-snippet': 'from the `failed` and `pending` of its boundary',
	'definition-in-boundary-failed': 'from the `failed` and `pending` of its boundary',
	'definition-in-boundary-pending': 'from the `failed` and `pending` of its boundary',
	'effect-beside-prop': 'store_rune_conflict',
	'effect-is-a-store': 'effect_invalid_placement',
	'expand-declaration-in-element': 'stock Svelte would pass this `label`',
	'isolated-rune-beside-variable': 'store_rune_conflict',
	'rune-beside-store': 'rune_invalid_name',
	'store-shadowing': 'store_rune_conflict',
	'tree-custom-element': "`$host()` works only in the custom element's own file"
};

/** The same for `inline`, of the file that `extract` has made. */
export const NOT_INLINED = {
	'full-props-two-names': 'inline_template_invalid_attribute',
	'isolated-custom-element': 'a template cannot define a custom element',
	'recursion-mutual': 'imports no .svelte file as "Moved"',
	'recursion-mutual-capturing': 'imports no .svelte file as "Moved"'
};

const ONLY_OUR_OPTION = 'stock Svelte has no option `pureFunctions`, which `leave` removes';
const SUBSCRIBES_ITSELF = 'a file subscribes to its stores by itself, which the commands say';

/**
 * The samples with an assertion that holds only while the markup is in one file. For each command
 * that changes the value, replacements in `_config.js` give the new one. All else is still checked.
 */
export const DIFFERENT_ONCE_MOVED = {
	'bind-module-on-server': {
		reason: 'on the server only the file with the binding renders again, which the commands say',
		eject: { 'html:': "server_html: '<p>[] []</p><p>[]</p>', html:" }
	},
	'expand-pure-functions': {
		reason: ONLY_OUR_OPTION,
		eject: { "options: { pureFunctions: ['cn', 'format'] },": '' }
	},
	'expand-pure-other-mode': {
		reason: ONLY_OUR_OPTION,
		eject: { "options: { pureFunctions: ['same'] },": '' }
	},
	'store-await': {
		reason: SUBSCRIBES_ITSELF,
		eject: { 'subscribers, 0': 'subscribers, 1' },
		extract: { 'subscribers, 0': 'subscribers, 1' }
	},
	'store-hoisted': {
		reason: SUBSCRIBES_ITSELF,
		eject: { 'subscribers, 2': 'subscribers, 3' },
		extract: { 'subscribers, 2': 'subscribers, 3' },
		inline: { 'subscribers, 2': 'subscribers, 3' }
	},
	'store-nested': { reason: SUBSCRIBES_ITSELF, eject: { "'1 1 3'": "'3 3 3'" } },
	'store-server-error': {
		reason: SUBSCRIBES_ITSELF,
		eject: { "'start,stop'": "'start'" },
		extract: { "'start,stop'": "'start'" }
	},
	'style-injected': {
		reason: "each new file has a copy of the host's rule, which styles the same elements",
		eject: { "['1', '2'": "['1', '1', '1', '2'" },
		extract: { "['1', '2'": "['1', '1', '2'" },
		inline: { "['1', '2'": "['1', '1', '2'" }
	},
	'this-unknown': {
		reason: 'the error for an unknown name lists the templates that the file now has',
		extract: { ", 'square'": '' },
		inline: { "'square'": "'Moved'" }
	},
	'tree-dev-trace': {
		reason: 'a trace names the component, the file and the line where an element now stands',
		eject: {
			'options: { expandTemplates: false },': '',
			// The runner calls an import as a method, so the stack has a word before its name.
			"['true']": "['false']",
			"'main.svelte', 8, 2": "'Traced.svelte', 9, 1",
			"'main.svelte', 12": "'main.svelte', 7"
		},
		extract: { "['true']": "['false']" },
		inline: { "['true']": "['false']" }
	}
};
