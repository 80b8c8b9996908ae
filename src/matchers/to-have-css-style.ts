import { CHROMIUM_STYLES } from '../engine/cascade/browser/default-rules.js';
import { Cascade } from '../engine/cascade/cascade.js';
import { ModifiedElement } from '../engine/cascade/modifier/modified-element.js';
import { isOnForDevice } from '../engine/cascade/on-device.js';
import { usage } from '../engine/cascade/usage.js';
import { checkKeys } from '../engine/input/check-keys.js';
import { stylesIn } from '../engine/rules/style-set.js';
import { ComputedProperty } from './computed-property.js';
import { readContainer, readDevice } from './device.js';
import { Expectation, inSourceNames } from './expectation.js';
import { explainStyle } from './explain/explain-style.js';
import { suggestFocusVisible } from './explain/focus-hint.js';
import type { CssStyleOptions, ExpectedValue, MatcherContext, MatcherResult } from './matcher-types.js';
import { modifierText } from './modifier-text.js';
import { printCall } from './print-argument.js';
import { describeUnknownProperty, resolveProperty } from './property-name.js';
import { elementOf } from './receiver.js';

export function toHaveCssStyle(
  this: MatcherContext | void,
  received: unknown,
  ...args: [styles: Readonly<Record<string, ExpectedValue>>, options?: CssStyleOptions]
): MatcherResult {
  const [styles, options = {}] = args;
  const isNot = Boolean(this?.isNot);
  const element = elementOf(received, 'toHaveCssStyle');
  if (typeof styles !== 'object' || !styles || Array.isArray(styles) || Object.keys(styles).length === 0) {
    throw new TypeError(
      "toHaveCssStyle needs an object with at least one property, such as { color: 'red' }.",
    );
  }
  checkKeys(options, ['modifier', 'device', 'container'], 'toHaveCssStyle');
  const device = readDevice(options.device);
  const modified = new ModifiedElement(element, modifierText(options.modifier));
  const { target } = modified;
  const { sourceNames } = stylesIn(element.root);
  const cascade = new Cascade(modified.changes.tree, {
    isOn: (condition) => isOnForDevice(condition, device),
    device,
    container: readContainer(options.container),
    browserStyles: CHROMIUM_STYLES,
    endsAnimations: true,
    knows: (pseudo) => modified.knows(pseudo),
  });

  const checks = Object.entries(styles).map(([written, expected]) => {
    const name = resolveProperty(
      written,
      target,
      (each) => cascade.computed.valueOf(target, each) !== undefined,
    );
    const property = new ComputedProperty(cascade, target, name);
    const expectation = new Expectation(expected, sourceNames);
    const unknown = describeUnknownProperty(name);
    const holds = !unknown && (expected === undefined ? !property.isSet : property.meets(expectation));
    return { property, expectation, unknown, holds };
  });

  const message = (): string => {
    const sections = checks
      .filter(({ holds }) => holds === isNot)
      .flatMap(({ property, expectation, unknown }) => {
        const name = sourceNames.sourceNameOf(property.property);
        const value = inSourceNames(property.describe(), sourceNames);
        return [
          `Expected: ${isNot ? 'not ' : ''}${name}: ${expectation.toString()}\nReceived: ${name}: ${value}`,
          ...(unknown ? [unknown] : explainStyle(property, expectation)),
        ];
      });
    const passesWith = (modifier: string): boolean =>
      toHaveCssStyle(received, styles, { ...options, modifier }).pass;
    const hint = isNot ? [] : suggestFocusVisible(modifierText(options.modifier), passesWith);
    return [printCall('toHaveCssStyle', isNot, args), ...sections, ...hint].join('\n\n');
  };
  const pass = checks.every(({ holds }) => holds);
  if (pass !== isNot)
    usage().listener?.assertedComputed(
      cascade,
      target,
      checks.flatMap(({ property }) => property.longhands),
    );
  return { pass, message };
}
