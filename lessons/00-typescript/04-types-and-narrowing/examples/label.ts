type Side = 'left' | 'right';

function label(value: string | number, side?: Side): string {
  const text =
    typeof value === 'number' ? `No. ${value}` : value.toUpperCase();
  return side === undefined ? text : `${text} (${side})`;
}

console.log(label(7));
console.log(label('exit', 'left'));
