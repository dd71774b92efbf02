export default { code: 'store_invalid_scoped_subscription', line: 2, at: '$store' };
