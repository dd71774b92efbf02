export default {
	warnings: [{ code: 'block_empty', line: 2, at: ' ' }],
	options: { warningFilter: ({ code }) => code === 'block_empty' }
};
