export const cn = (...names) => names.filter(Boolean).join(' ') || undefined;

export const format = {
	unit: 'kg',
	weight(value) {
		return `${value} ${this.unit}`;
	}
};
