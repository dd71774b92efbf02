export default {
	contains: ['<td class="cell"><b>id</b>'],
	lacks: ['Cell', '<!>', '<!---->']
};
