export const Note = ({ order }) => (
  <p className="note">
    <b>Hi</b>
    <style jsx>{`
      .note { font-weight: 300; animation: fade 1s; }
      @keyframes fade { to { opacity: 0; } }
    `}</style>
    <style jsx>{`b { order: ${order}; }`}</style>
  </p>
);
