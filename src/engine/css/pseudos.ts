const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The pseudo-classes that Chromium accepts. */
export const PSEUDO_CLASSES: ReadonlySet<string> = words(`active active-view-transition
  active-view-transition-type any-link autofill checked corner-present current decrement default defined dir
  disabled double-button empty enabled end first-child first-of-type focus focus-visible focus-within fullscreen
  future has horizontal host host-context hover in-range increment indeterminate interest-source interest-target
  invalid is lang last-child last-of-type link modal no-button not nth-child nth-last-child nth-last-of-type
  nth-of-type only-child only-of-type open optional out-of-range past picture-in-picture placeholder-shown
  popover-open read-only read-write required root scope single-button start state target target-after
  target-before target-current user-invalid user-valid valid vertical visited where window-inactive xr-overlay
  -webkit-any -webkit-any-link -webkit-autofill -webkit-drag -webkit-full-page-media -webkit-full-screen
  -webkit-full-screen-ancestor`);

/** The pseudo-elements that Chromium accepts, beside every `::-webkit-*`. */
export const PSEUDO_ELEMENTS: ReadonlySet<string> = words(`after backdrop before checkmark column cue
  details-content file-selector-button first-letter first-line grammar-error highlight marker part
  permission-icon picker picker-icon placeholder scroll-button scroll-marker scroll-marker-group search-text
  selection slotted spelling-error target-text view-transition view-transition-group view-transition-image-pair
  view-transition-new view-transition-old`);

export const LEGACY_PSEUDO_ELEMENTS: ReadonlySet<string> = words('before after first-line first-letter');

const OTHER_BROWSERS = words('buffering has-slotted muted paused playing seeking stalled volume-locked');

const ALIASES = new Map([
  ['-webkit-any-link', 'any-link'],
  ['-webkit-autofill', 'autofill'],
  ['-webkit-full-screen', 'fullscreen'],
  ['-webkit-input-placeholder', 'placeholder'],
  ['-webkit-file-upload-button', 'file-selector-button'],
]);

export function standardPseudoName(name: string): string {
  return ALIASES.get(name) ?? name;
}

export type PseudoSupport = 'chromium' | 'other-browser' | 'none';

export function supportOf(kind: 'pseudo-class' | 'pseudo-element', name: string): PseudoSupport {
  const isKnown =
    kind === 'pseudo-class'
      ? PSEUDO_CLASSES.has(name)
      : PSEUDO_ELEMENTS.has(name) || name.startsWith('-webkit-');
  if (isKnown) return 'chromium';
  return /^-(moz|ms|o|webkit)-/.test(name) || OTHER_BROWSERS.has(name) ? 'other-browser' : 'none';
}
