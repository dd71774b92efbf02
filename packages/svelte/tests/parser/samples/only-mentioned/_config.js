export default {
	host: ['instance']
};
