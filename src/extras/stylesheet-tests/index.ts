export {
  type AtRuleAssertions,
  assertCss,
  type CssAssertions,
  type SelectorAssertions,
} from './assert-css.js';
export type { Diagnostic, SheetResult } from './compiled-sheet.js';
export { type TestStylesheetsOptions, testStylesheets } from './test-stylesheets.js';
