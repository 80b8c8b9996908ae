module.exports = {
  testEnvironment: 'jsdom',
  // Vue Test Utils' build for browsers expects a global `Vue`.
  testEnvironmentOptions: { customExportConditions: ['node', 'node-addons', 'development'] },
  testTimeout: 60_000,
  transform: { '\\.css$': 'stylesnap/transform', '\\.m?js$': './support/to-commonjs.js' },
  transformIgnorePatterns: [
    '/node_modules/(?!lit|@lit|@angular|@mantine/core/styles|react-native-web|styleq)',
  ],
  setupFilesAfterEnv: ['stylesnap/setup'],
};
