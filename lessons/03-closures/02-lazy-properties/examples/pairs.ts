type Pairs = [['port', number], ['host', string]];
type Server = { [Pair in Pairs[number] as Pair[0]]: Pair[1] };

const server: Server = { port: 80, host: 'example.com' };
console.log(server.host.toUpperCase(), server.port + 1);
