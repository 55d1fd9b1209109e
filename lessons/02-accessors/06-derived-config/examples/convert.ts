for (const text of ['1.5', '12 kg', 'Infinity', '  ']) {
  const value = Number(text);
  console.log(`'${text}'`, value, {
    finite: Number.isFinite(value),
    blank: text.trim() === '',
  });
}
