export default {
	options: { dev: true, hmr: true }
};
