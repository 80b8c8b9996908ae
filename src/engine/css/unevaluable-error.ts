/** Thrown in place of a guess, when something that cannot be evaluated could change the answer. */
export class UnevaluableError extends Error {
  override readonly name = 'UnevaluableError';

  constructor(what: string, fix: string) {
    super(`stylesnap cannot evaluate ${what}, and it could change the answer.\n${fix}`);
  }
}
