import { parse } from 'svelte/compiler';
import * as stock from 'svelte-upstream/compiler';
import { expect, test } from 'vitest';
import { catch_error } from '../helpers.js';

const scripts = {
	empty: '<script></script>',
	comments: '<script>/* a\n\t\t\t\t          b */ let a; // c\n\t/*\n\t d\n\t */\n</script>',
	'comments below the first line':
		'<script>\n\t/*\n\t a\n\t */\n\tlet a; // b\n\tlet c;\n</script>',
	'Windows line ends': '<script>\r\n\tlet a = "é😀";\r\n\tlet b;\r\n</script>',
	TypeScript: '<script lang="ts">\n\tlet a: Array<number> = [];\n</script>',
	'an export that is declared elsewhere': '<script>export { a };</script>',
	'a directive': '<script>"use strict"; /a/.test(b)</script>'
};

const before = '<p>é😀\u2028\r</p>\r\n\t<svelte:template name="A" isolated>';
const in_template = (script) => `${before}${script}</svelte:template>`;
const in_file = (script) => before.replace(/[^\n]/g, ' ') + script;

test.for(Object.keys(scripts))('an isolated script parses as that of a file: %s', (name) => {
	const { fragment } = parse(in_template(scripts[name]), { modern: true });
	const { instance } = stock.parse(in_file(scripts[name]), { modern: true });
	expect(fragment.nodes.at(-1).instance).toEqual(instance);
});

test.for(['let a = ;', '\nlet a = {', '/* open', '#!x'])('and fails as it does: %j', (code) => {
	const script = `<script>${code}</script>`;
	const { message, start } = catch_error(() => stock.parse(in_file(script)));
	const error = catch_error(() => parse(in_template(script)));
	expect(error).toMatchObject({ code: 'js_parse_error', message, start });
});
