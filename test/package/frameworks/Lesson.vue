<script setup lang="ts">
import type { LeslieMatrix } from 'demography-elements';
import 'demography-elements/vue';
import { ref } from 'vue';

const figure = ref<LeslieMatrix>();
const births = ref(4);
const lambda = ref<number>();
const isDone = ref(false);
</script>

<template>
  <leslie-matrix
    id="owls"
    ref="figure"
    :fertility="[1, births]"
    :survival="[0.5]"
    step-years="2"
    @change="lambda = figure?.results?.lambda"
  />
  <model-task for="owls" name="lambda" :min="3.5" @complete="isDone = true" />
  <output>{{ `${lambda?.toFixed(1)} ${isDone}` }}</output>
  <button @click="births = 12">More births</button>
</template>
