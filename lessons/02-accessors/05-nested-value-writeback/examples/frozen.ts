const state = Object.freeze({ on: false, level: 15 });
try {
  // @ts-expect-error: `on` is read-only.
  state.on = true;
} catch (error) {
  console.log(error instanceof TypeError);
}
console.log({ ...state, on: true });
