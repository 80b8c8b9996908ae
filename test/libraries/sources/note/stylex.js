import * as stylex from '@stylexjs/stylex';

const fade = stylex.keyframes({ to: { opacity: 0 } });
const styles = stylex.create({
  note: { fontWeight: 300, animationName: fade, color: { default: 'navy', ':hover': 'teal' } },
  placed: (order) => ({ order }),
});

export const props = stylex.props(styles.note, styles.placed(2));
