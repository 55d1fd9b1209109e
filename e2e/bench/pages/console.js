/* global document */
// The peers have no console of their own. This is the cheapest one that shows each entry.
console.log = (...values) => {
  const entry = document.createElement('div');
  entry.dataset.level = 'log';
  entry.textContent = values
    .map((value) => (typeof value === 'object' ? JSON.stringify(value) : String(value)))
    .join(' ');
  document.querySelector('[role=log]').append(entry);
};
