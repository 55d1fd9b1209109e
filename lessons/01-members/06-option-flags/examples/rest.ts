type Style = 'bold' | 'italic';

function show(text: string, ...styles: Style[]): void {
  console.log(text, styles);
  console.log('in:', 'bold' in styles);
  console.log('includes:', styles.includes('bold'));
}

show('Hello', 'italic', 'bold');

// @ts-expect-error: 'blod' is not a Style
const typo: Style = 'blod';
