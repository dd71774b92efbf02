export default {
	options: { expandTemplates: false },
	contains: [/^\t+(function|const) Counter\b/m],
	lacks: ['$.push(', '.component(']
};
