<script setup lang="ts"></script>

<template>
  <!-- @vue-expect-error A count of steps is not a list. -->
  <leslie-matrix :steps="[3]" />
  <!-- @vue-expect-error This is another element's. -->
  <growth-vs-b fertility="1 2" />
</template>
