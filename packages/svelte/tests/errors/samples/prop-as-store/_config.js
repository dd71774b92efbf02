export default { code: 'store_invalid_scoped_subscription', line: 1, at: '$store' };
