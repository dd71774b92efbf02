export default {
	code: 'action_invalid_markup',
	line: 1,
	at: '<script context="action">',
	mentions: ['Add `<target />`']
};
