class Ticket {
  declare owner: string;
}

const owners = new WeakMap<object, string>();
Object.defineProperty(Ticket.prototype, 'owner', {
  // In these two methods, `this` is the instance.
  get(): string {
    return owners.get(this) ?? 'nobody';
  },
  set(owner: string) {
    owners.set(this, owner);
  },
});

const first = new Ticket();
const second = new Ticket();
first.owner = 'Ada';
console.log(first.owner, second.owner);
