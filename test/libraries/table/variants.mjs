/** Each sample comes in three variants: as it is, built in another folder, and with its font weight edited. */
export const WEIGHTS = { plain: 300, moved: 300, edited: 700 };
