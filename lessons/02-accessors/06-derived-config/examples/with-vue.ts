import { computed, reactive } from '@vue/reactivity';

const sun = reactive({ elevation: 30 });
const zenith = computed(() => {
  console.log('computing');
  return 90 - sun.elevation;
});

console.log(zenith.value);
console.log(zenith.value);
sun.elevation = 50;
console.log('changed');
console.log(zenith.value);
