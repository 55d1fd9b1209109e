// Fails with: The method went on the prototype
export function addStatics(target: Function, methods: object): Function {
  Object.assign(target.prototype, methods);
  return target;
}
