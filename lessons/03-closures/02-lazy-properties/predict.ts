let searches = 0;
let cached: number | undefined;
function search(): number | undefined {
  searches++;
  return [200, 204].find((code) => code >= 500);
}
const firstError = () => (cached ??= search());
firstError();
firstError();
console.log(searches);
