import { createTheme, keyframes, style } from '@vanilla-extract/css';

export const [theme, vars] = createTheme({ color: { ink: 'navy' } });
const fade = keyframes({ to: { opacity: 0 } });
export const bare = style({});
export const note = style({ fontWeight: 300, color: vars.color.ink, animation: `${fade} 1s` });
