export default {
	contains: [/\$\.push\(|\.component\(/]
};
