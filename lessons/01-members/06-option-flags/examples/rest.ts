type Style = 'bold' | 'italic';

function show(...styles: Style[]): void {
  console.log('bold' in styles, styles.includes('bold'));
}

show('italic', 'bold');
// @ts-expect-error: not a Style
const typo: Style = 'blod';
