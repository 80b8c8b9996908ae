import { askingFirst, OURS, type Plugin, pluginsIn } from '../snapshot/plugins.js';
import type { Serializer } from '../snapshot/serializer.js';
import serializer from './serializer.js';

const FROM_SETUP: unique symbol = Symbol.for('stylesnap.setupSerializer');
const TEST_RENDERER_JSON = { $$typeof: Symbol.for('react.test.json') };

/** Every runner lists added serializers first. Its own start with the one for react-test-renderer. */
function addedByUser(plugins: readonly Plugin[]): Plugin[] {
  const firstBuiltIn = plugins.findLastIndex((plugin) => plugin.test(TEST_RENDERER_JSON));
  return plugins.slice(0, Math.max(0, firstBuiltIn)).filter((plugin) => !(FROM_SETUP in plugin));
}

/**
 * A runner asks the newest serializer first, and setup often runs after `snapshotSerializers`.
 * This one gives way to the user's, so that the order of the two does not matter.
 */
export const setupSerializer: Serializer & Plugin & { [FROM_SETUP]: true } = {
  [OURS]: true,
  [FROM_SETUP]: true,
  test: serializer.test,
  serialize(value, config, indentation, depth, refs, printer) {
    const chosen = addedByUser(pluginsIn(config)).find((plugin) => plugin.test(value));
    if (!chosen) return serializer.serialize(value, config, indentation, depth, refs, printer);
    return printer(value, askingFirst(chosen, config), indentation, depth, refs);
  },
};
