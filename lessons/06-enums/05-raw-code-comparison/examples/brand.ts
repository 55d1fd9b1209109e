type Branded = string & { readonly brand: 'AccountType' };

class Opaque {
  readonly #code = '001';
}

function audit(branded: Branded, opaque: Opaque): void {
  // @ts-expect-error: the brand stops this.
  const forged: Branded = '001';
  console.log(branded === '001'); // But not this.
  // @ts-expect-error: these types have no overlap.
  console.log(opaque === '001');
}
