import type { JestConfig } from './jest/config.js';
import { fileHooks } from './jest/file-hooks.js';
import { fileSettings } from './jest/file-settings.js';
import { STYLESHEET } from './jest/patterns.js';
import { resolveAlong } from './jest/resolve-along.js';

interface JestPreset extends JestConfig {
  readonly testEnvironment?: string;
}

const preset: JestPreset = {
  ...(resolveAlong('jest-environment-jsdom') && { testEnvironment: 'jsdom' }),
  transform: {
    [STYLESHEET]: 'stylesnap/transform',
    // Naming any transform turns off Jest's default one, so it is named again. The user's own come first.
    '\\.[jt]sx?$': resolveAlong('jest', '@jest/core', 'jest-config', 'babel-jest') ?? 'babel-jest',
  },
  ...fileSettings({}, 'stylesnap/jest-preset'),
  setupFilesAfterEnv: ['stylesnap/setup'],
};

// Jest loads the resolver and the dependency extractor from this module as well. Their functions are not enumerable, so
// that Jest does not take them for settings.
for (const [name, value] of Object.entries(fileHooks)) Object.defineProperty(preset, name, { value });

export default preset;
