/** A failed assertion that is made without `expect`. Every runner knows it by its name. */
export class AssertionError extends Error {
  override readonly name = 'AssertionError';
  /** Without this, Jest adds a comparison of two undefined values to the message. */
  readonly operator = 'fail';
}
