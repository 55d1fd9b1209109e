const point = { x: 381, y: 431 };

// The target is empty, and every trap works on `point` instead.
const wrapper = new Proxy({} as typeof point, {
  get(_target, key) {
    return Reflect.get(point, key);
  },
  set(_target, key, value) {
    return Reflect.set(point, key, value);
  },
  has(_target, key) {
    return key in point;
  },
});

wrapper.x = 0;
console.log(wrapper.x, point.x, 'y' in wrapper);
