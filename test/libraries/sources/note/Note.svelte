<script>
  const id = $props.id();
</script>

<p class="note" id="{id}-text"><b aria-describedby="{id}-text">Hi</b></p>

<style>
  .note { font-weight: 300; animation: fade 1s; }
  b { order: 1; }
  @keyframes fade { to { opacity: 0; } }
</style>
