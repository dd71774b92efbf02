export default {
	contains: ['<tr><td class="cell"><b>id</b>'],
	lacks: ['Cell', '<!>', '<!---->']
};
