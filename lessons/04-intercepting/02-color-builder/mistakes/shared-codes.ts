// Fails with: Both chains changed
const STYLES = new Map<PropertyKey, [slot: number, code: number]>([
  ['bold', [0, 1]],
  ['red', [1, 31]],
  ['blueBg', [2, 44]],
]);

export function color(text: string): object {
  const codes = [0, 39, 49];
  const toString = () => `\x1b[${codes.join(';')}m${text}\x1b[0m`;
  return new Proxy(
    { toString },
    {
      get(target, key, builder) {
        const style = STYLES.get(key);
        if (!style) return Reflect.get(target, key);
        return () => {
          codes[style[0]] = style[1];
          return builder;
        };
      },
    },
  );
}
