export default {
	code: 'inline_template_invalid_attribute',
	line: 1,
	at: 'generics="T"',
	mentions: ['`<script>`']
};
