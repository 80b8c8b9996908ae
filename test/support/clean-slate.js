// Many files of unit tests run in one worker, so each file takes away what the one before has left.
import { vi } from 'vitest';
import { chosenDevice } from '../../src/engine/css/chosen-device.ts';
import { openRegistry } from '../../src/engine/sheets/registry/registry.ts';

vi.unstubAllGlobals();
const registry = openRegistry();
for (const { record } of registry.entries) registry.remove(record.id);
chosenDevice().features = {};
delete globalThis[Symbol.for('stylesnap.options')];
globalThis.document?.head.replaceChildren();
globalThis.document?.body.replaceChildren();
