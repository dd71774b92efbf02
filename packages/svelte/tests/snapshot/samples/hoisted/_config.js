export default {
	options: { expandTemplates: false },
	contains: [/^function Greeting\(/m],
	lacks: ['$.push(', '.component(', 'inline_template_unknown']
};
