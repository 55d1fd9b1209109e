// `any`, so that the type checker lets all three through.
const R: any = { valueOf: () => 287.102 };

console.log(R > 287, R == 287.102, R === 287.102);
