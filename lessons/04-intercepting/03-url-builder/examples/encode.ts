const tag = 'ac/dc live?';
console.log(encodeURI(tag));
console.log(encodeURIComponent(tag));
console.log(encodeURIComponent(encodeURIComponent(tag)));
