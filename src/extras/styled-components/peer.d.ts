// An optional peer, which the build does not need. main-sheet.ts describes what it reads of it.
declare module 'styled-components' {}
