const scores: Record<string, number> = { ada: 0 };

console.log(scores['ada'] || 'default', scores['bob'] || 'default');
