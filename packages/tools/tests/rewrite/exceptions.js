// The compiler's runtime samples that a command does not carry over, by name. `samples.test.js` fails
// for one that is missing here, and for one that is here but need not be.

/** The samples that `eject` refuses, each with a part of the reason that it gives. */
export const NOT_EJECTED = {
	'animate-root': 'an animated element must be alone',
	'animate-root-forms': 'only a component takes a spread',
	'animate-root-recursive': 'it renders itself',
	'async-host-script': 'which waits for an `await`',
	'bind-group-by-key': 'a group cannot span components',
	'bind-group-by-key-forms': 'a group cannot span components',
	'bind-group-by-key-hydration': 'a group cannot span components',
	'bind-group-by-key-nested': 'a group cannot span components',
	'bind-group-imported': 'a group cannot span components',
	'bind-group-imported-legacy': 'a group cannot span components',
	'bind-group-isolated': 'a group cannot span components',
	'bind-group-module': 'a group cannot span components',
	'bind-this-in-block': 'lasts as long as its block',
	'bind-this-member': 'lasts as long as its block',
	'bind-this-targets': 'lasts as long as its block',
	'closure-bind-group': 'a group cannot span components',
	'closure-bind-group-in-each': 'a group cannot span components',
	'closure-top-level-declaration': 'needs a variable that the markup declares',
	'context-legacy-update-hooks': '`beforeUpdate` would miss the updates',
	'effect-beside-prop': 'store_rune_conflict',
	'effect-is-a-store': 'effect_invalid_placement',
	'isolated-rune-beside-variable': 'store_rune_conflict',
	'rune-beside-store': 'rune_invalid_name',
	'store-hoisted-bindings': 'a group cannot span components',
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
	'bind-group-by-key-forms': 'a group cannot span components',
	'bind-group-by-key-nested': 'a group cannot span components',
	'bind-group-imported-legacy': 'a group cannot span components',
	'bind-group-module': 'a group cannot span components',
	'bind-this-in-block': 'lasts as long as its block',
	'bind-this-member': 'lasts as long as its block',
	'bind-this-targets': 'lasts as long as its block',
	'closure-bind-group': 'a group cannot span components',
	'closure-bind-group-in-each': 'a group cannot span components',
	'closure-top-level-declaration': 'needs a variable that the markup declares',
	'context-legacy-update-hooks': '`beforeUpdate` would miss the updates',
	'effect-beside-prop': 'store_rune_conflict',
	'effect-is-a-store': 'effect_invalid_placement',
	'isolated-rune-beside-variable': 'store_rune_conflict',
	'rune-beside-store': 'rune_invalid_name',
	'store-hoisted-bindings': 'a group cannot span components',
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

/** The samples that fail once ejected, each with what it asserts. */
export const CHANGED_BY_EJECT = {
	'expand-context-of-content':
		'a context of its own, which stock Svelte gives a file with no script only in dev mode',
	'legacy-prop-that-throws': 'that a prop throws only when it is read, unlike with `export let`',
	'mode-runes-in-legacy-slot':
		'its mode, which in production stock Svelte takes from the parent of a file with no context',
	'store-await': 'that no subscription outlasts a request, as one after an `await` does in a file',
	'store-hoisted': 'that a template shares the subscription of its host, where a file has its own',
	'store-nested': 'that a template shares the subscription of the one around it',
	'store-server-error': 'that no subscription outlasts a failed request, as one does in a file',
	'tree-dev-trace': 'the file and line that an element came from',
	'style-injected': "that the host's rule is in the page once, where each new file has a copy"
};

/** The same with the last template extracted. */
export const CHANGED_BY_EXTRACT = {
	'bind-group-by-key-hydration': 'that a radio which was chosen before hydration stays chosen',
	'bind-group-isolated': 'that checkboxes on a template’s own import are one group',
	'expand-context-of-content': CHANGED_BY_EJECT['expand-context-of-content'],
	'legacy-prop-that-throws': CHANGED_BY_EJECT['legacy-prop-that-throws'],
	'mode-runes-in-legacy-slot': CHANGED_BY_EJECT['mode-runes-in-legacy-slot'],
	'store-await': CHANGED_BY_EJECT['store-await'],
	'store-hoisted': CHANGED_BY_EJECT['store-hoisted'],
	'store-server-error': CHANGED_BY_EJECT['store-server-error'],
	'style-injected': CHANGED_BY_EJECT['style-injected'],
	'tree-dev-trace': CHANGED_BY_EJECT['tree-dev-trace'],
	'this-unknown': 'the names in the error for an unknown one, which lists only templates'
};
