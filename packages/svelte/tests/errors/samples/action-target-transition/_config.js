export default {
	code: 'action_invalid_markup',
	line: 2,
	at: 'in:fade',
	mentions: ['`in:fade`', 'element itself']
};
