/** A modifier that cannot be followed. The situation adds the modifier's text to the message. */
export class ModifierError extends Error {}
