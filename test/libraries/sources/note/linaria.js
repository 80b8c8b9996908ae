import { styled } from '@linaria/react';

export const Bare = styled.b``;
export const Note = styled.p`
  font-weight: 300;
  color: ${({ $ink }) => $ink};
  animation: fade 1s;
  @keyframes fade { to { opacity: 0; } }
`;
