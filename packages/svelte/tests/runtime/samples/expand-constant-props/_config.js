export default {
	html: `<input disabled tabindex="-1" title="a&quot;<" class="a b" placeholder="a&quot;</0"><p>true|-1|a"&lt;|number|3|1|1</p>
<input tabindex="0" placeholder="/01"><p>false|0||string||0|0</p>`
};
