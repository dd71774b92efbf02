export default {
	code: 'action_invalid_markup',
	line: 6,
	at: '$effect',
	mentions: ['store', 'rename']
};
