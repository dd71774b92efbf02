export default {
	contains: [/^function Counter\(/m]
};
