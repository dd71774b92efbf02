export default {
	deprecated: ['svelte_self_deprecated'],
	html: '<h1>once</h1><b>2</b><b>1</b><b>0</b>'
};
