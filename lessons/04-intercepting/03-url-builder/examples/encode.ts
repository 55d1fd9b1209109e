console.log(encodeURI('ac/dc live?'));
console.log(encodeURIComponent('ac/dc live?'));
