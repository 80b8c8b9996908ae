<template>
  <p class="note"><b>Hi</b></p>
</template>

<style scoped>
.note { font-weight: 300; animation: fade 1s; }
b { order: 1; }
@keyframes fade { to { opacity: 0; } }
</style>
