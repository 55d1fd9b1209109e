const visits = new WeakMap<object, Map<string, number>>();

function visit(user: object, page: string): void {
  const pages = visits.get(user) ?? new Map<string, number>();
  pages.set(page, (pages.get(page) ?? 0) + 1);
  visits.set(user, pages);
}

const ada = { name: 'Ada' };
const twin = { name: 'Ada' };
visit(ada, 'home');
visit(ada, 'home');
console.log(visits.get(ada)?.get('home'), visits.get(twin)?.get('home'));
