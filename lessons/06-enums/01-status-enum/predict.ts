enum Status {
  NEW,
  ACTIVE,
  INACTIVE,
  REPORTED,
  DELETED,
}
console.log(Object.keys(Status).length);
