import type { Actions } from './$types';

export const actions = {
	async default({ request }) {
		const data = await request.formData();
		return { message: `Signed up ${data.get('name')} <${data.get('email')}>` };
	}
} satisfies Actions;
