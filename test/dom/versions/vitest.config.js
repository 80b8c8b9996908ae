export default { test: { include: ['*.check.js'], testTimeout: 120_000 } };
