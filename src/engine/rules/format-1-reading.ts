let isOn = false;

/**
 * Runs some work with the sheets as snapshot format 1 reads them: an inserted rule as the DOM library prints it, and
 * with the rules that styled-components wrote for earlier tests.
 */
export function readAsFormat1<Result>(work: () => Result): Result {
  const before = isOn;
  isOn = true;
  try {
    return work();
  } finally {
    isOn = before;
  }
}

export function isReadingAsFormat1(): boolean {
  return isOn;
}
