/** The properties that decide whether a person can see or reach an element. Role queries and user-event read them. */
export const VISIBILITY_PROPERTIES: ReadonlySet<string> = new Set([
  'display',
  'visibility',
  'opacity',
  'content-visibility',
  'pointer-events',
]);
