/** A modifier that cannot be followed. `ModifiedElement` adds the modifier's text to the message. */
export class ModifierError extends Error {}
