import { format, plugins } from 'pretty-format';
import { formatsToPrint, handOut } from './choose-format.js';
import { compose } from './compose.js';
import { checkOptions, type SnapshotOptions, withConfigured } from './options.js';
import { createSerializer, standingAside } from './serializer.js';

const { ReactTestComponent, ReactElement, DOMElement, DOMCollection, Immutable, AsymmetricMatcher } = plugins;

/** The text that a snapshot of the value would hold. */
export function print(value: unknown, options: SnapshotOptions = {}): string {
  checkOptions(options, 'print');
  return handOut(
    formatsToPrint(withConfigured(options)).map((each) =>
      compose(value, each, { indent: '  ', indentation: '', print: (markup) => formatMarkup(markup, each) }),
    ),
  );
}

/** Prints a value whose names are already replaced, with the settings that Jest and Vitest use for snapshots. */
export function formatMarkup(
  markup: unknown,
  options: SnapshotOptions,
  layout: { indent?: number; min?: boolean } = {},
): string {
  const settings = {
    ...layout,
    escapeRegex: true,
    escapeString: false,
    printBasicPrototype: false,
    printFunctionName: false,
    plugins: [
      createSerializer(options),
      ReactTestComponent,
      ReactElement,
      DOMElement,
      DOMCollection,
      Immutable,
      AsymmetricMatcher,
    ],
  };
  return standingAside(true, () => format(markup, settings)).replace(/\r\n?/g, '\n');
}
