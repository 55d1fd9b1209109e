# Every construct and built-in that the lessons use, under the lesson that teaches it.
# docs/writing-lessons.md describes the keys.

# --- values-and-functions ---

- id: console-log
  typescript: 'console.log(a, b)'
  python: 'print(a, b)'
  explanation: >-
    It prints its arguments on one line, with spaces between them. `console.warn` and
    `console.error` do the same at another level.
  lesson: values-and-functions
  covers: [console.log, console.warn, console.error]

- id: const-and-let
  typescript: 'const a = 1; let b = 2;'
  python: 'a: Final = 1; b = 2'
  explanation: >-
    Every variable is declared, and lives only in the block between its braces. A `let` can be
    assigned again and a `const` cannot, though the object that it holds can still change.
  lesson: values-and-functions
  covers: [const, let, '=']

- id: literals
  typescript: "1.5, 'text', true, false"
  python: "1.5, 'text', True, False"
  explanation: >-
    Ordinary numbers are all floats, so `1` and `1.0` are the same value. Strings take either kind
    of quote, and the booleans are in lower case.
  lesson: values-and-functions
  covers: [numeric-literal, string-literal, 'true', 'false']

- id: function
  typescript: 'function add(a, b) { return a + b; }'
  python: 'def add(a, b): return a + b'
  explanation: >-
    Braces hold the body, and a function that returns nothing gives `undefined`. Arguments go by
    position only, and a missing one is `undefined` at run time.
  lesson: values-and-functions
  covers: [function-declaration, call-expression, return-statement]

- id: arrow-function
  typescript: '(x) => x * 2'
  python: 'lambda x: x * 2'
  explanation: >-
    An arrow function returns the expression after `=>`. With braces there it holds statements, and
    needs its own `return`.
  lesson: values-and-functions

- id: annotations
  typescript: '(n: number, s: string): void'
  python: '(n: float, s: str) -> None'
  explanation: >-
    The basic types are `number`, `string` and `boolean`, and `void` marks a function with no
    result. They are checked as you type, and erased before the code runs.
  lesson: values-and-functions
  covers: [number, string, boolean, void]

- id: export
  typescript: 'export const rate = 2;'
  python: "__all__ = ['rate']"
  explanation: >-
    A name is private to its file unless `export` stands before its declaration. The checks of a
    lesson can see only what you export.
  lesson: values-and-functions

- id: default-parameter
  typescript: "function greet(name = 'you') {}"
  python: "def greet(name='you'):"
  explanation: >-
    The default is used when the argument is missing or `undefined`. It is evaluated at each such
    call, so a default of `[]` is never shared.
  lesson: values-and-functions

- id: if-else
  typescript: 'if (a) {} else if (b) {} else {}'
  python: 'if a: … elif b: … else: …'
  explanation: >-
    The condition goes in parentheses, and `elif` is written `else if`. `0`, `''`, `NaN`, `null` and
    `undefined` count as false, but an empty array or object counts as true.
  lesson: values-and-functions
  covers: [if-statement]

- id: conditional-operator
  typescript: 'ready ? a : b'
  python: a if ready else b
  explanation: >-
    The condition comes first, then the value for true, then the value for false. Only the chosen
    side is evaluated.
  lesson: values-and-functions
  covers: [conditional-expression]

- id: arithmetic
  typescript: 'a + b, a / b, a % b, a ** b'
  python: 'a + b, a / b, a % b, a ** b'
  explanation: >-
    `+` joins text when either side is a string, and dividing by zero gives `Infinity` or `NaN` with
    no error. `%` keeps the sign of its left side, and `//` starts a comment.
  lesson: values-and-functions
  covers: ['+', '-', '*', '/', '%', '**']

- id: increment
  typescript: 'count++, total += n'
  python: 'count += 1, total += n'
  explanation: >-
    `count++` adds one and gives the old value, while `++count` gives the new one. `+=` and its
    relatives work as they do on Python's numbers.
  lesson: values-and-functions
  covers: ['++', '--', '+=', '-=', '*=', '/=']

- id: strict-equality
  typescript: 'a === b, a !== b'
  python: 'a == b, a is b'
  explanation: >-
    `===` compares numbers and strings by value, and never converts one to the other. It compares
    objects and arrays by identity, like Python's `is`.
  lesson: values-and-functions
  covers: ['===', '!==']

- id: comparison
  typescript: '0 <= n && n < 10'
  python: '0 <= n < 10'
  explanation: >-
    Comparisons do not chain, so join two of them with `&&`. `0 <= n < 10` would compare the first
    one's boolean result with 10.
  lesson: values-and-functions
  covers: ['<', '>', '<=', '>=']

- id: logical-operators
  typescript: 'a && b, a || b, !a'
  python: 'a and b, a or b, not a'
  explanation: >-
    `&&` and `||` stop early and give back one of their operands, as in Python. `!` binds more
    tightly than `not`, so write `!(a === b)` with its parentheses.
  lesson: values-and-functions
  covers: ['&&', '||', '!']

- id: template-string
  typescript: '`Hello, ${name}`'
  python: "f'Hello, {name}'"
  explanation: >-
    A string in backticks puts the value of each `${…}` into its text, and may span lines. It has no
    format specifiers.
  lesson: values-and-functions
  covers: [template-expression, no-substitution-template-literal]

- id: null-and-undefined
  typescript: 'null, undefined'
  python: None
  explanation: >-
    `undefined` is what you get from a missing property, argument or result. `null` is an empty
    value that someone set on purpose.
  lesson: values-and-functions
  covers: ['null', undefined]

- id: nan
  typescript: 'NaN, Infinity'
  python: 'math.nan, math.inf'
  explanation: >-
    Arithmetic or a conversion that fails gives `NaN` where Python would raise. `NaN` is not equal
    even to itself, so test for it with `Number.isNaN`.
  lesson: values-and-functions
  covers: ['NaN', Infinity, Number.isNaN]

- id: optional-chaining
  typescript: 'user?.name'
  python: None if user is None else user.name
  explanation: >-
    `?.` gives `undefined` when the value before it is `null` or `undefined`, and skips the rest of
    the chain. `f?.()` and `items?.[0]` do the same for a call and an index.
  lesson: values-and-functions
  hard: true

- id: nullish-coalescing
  typescript: 'value ?? fallback'
  python: fallback if value is None else value
  explanation: >-
    `??` gives its right side only when the left is `null` or `undefined`. Unlike `||`, it keeps
    `0`, `''` and `false`.
  lesson: values-and-functions
  hard: true
  covers: ['??']

- id: typeof-value
  typescript: "typeof x === 'string'"
  python: 'isinstance(x, str)'
  explanation: >-
    In an expression, `typeof` gives a string such as `'number'`, `'string'`, `'function'` or
    `'undefined'`. Arrays, class instances and `null` all give `'object'`.
  lesson: values-and-functions
  covers: [type-of-expression]

- id: throw
  typescript: "throw new TypeError('why')"
  python: "raise TypeError('why')"
  explanation: >-
    `throw` raises an error, which you make with `new`. `Error` is the general class, and
    `RangeError` is the nearest thing to `ValueError`.
  lesson: values-and-functions
  covers: [throw-statement, new-expression, Error, TypeError, RangeError]

- id: try-catch
  typescript: 'try {} catch (error) {}'
  python: 'try: … except Exception as error: …'
  explanation: >-
    There is one `catch`, and it catches everything that is thrown. An error keeps its text in
    `message` and its kind in `name`.
  lesson: values-and-functions
  covers: [try-statement, Error.message, Error.name]

- id: conversions
  typescript: 'String(x), Number(text)'
  python: 'str(x), float(text)'
  explanation: >-
    Call these without `new` to convert a value. `Number('abc')` gives `NaN` and `Number('')` gives
    0, where Python raises.
  lesson: values-and-functions
  covers: [String, Number]

- id: string-basics
  typescript: 'text.length, text.toUpperCase()'
  python: 'len(text), text.upper()'
  explanation: >-
    A string's length is a property, which counts UTF-16 units, so most emoji count as two or more.
    `toUpperCase` and `toLowerCase` return a new string.
  lesson: values-and-functions
  covers:
    [
      property-access-expression,
      String.length,
      String.toUpperCase,
      String.toLowerCase,
    ]

- id: instanceof
  typescript: pet instanceof Dog
  python: 'isinstance(pet, Dog)'
  explanation: >-
    It is true for an instance of the class or of any subclass. For strings and numbers, use
    `typeof`.
  lesson: values-and-functions

- id: ts-expect-error
  typescript: '// @ts-expect-error'
  python: '# type: ignore'
  explanation: >-
    This comment silences the type error on the next line, which still runs. It is an error itself
    if that line has none.
  lesson: values-and-functions
  covers: ['@ts-expect-error']

- id: empty-array
  typescript: items.length === 0
  python: not items
  explanation: >-
    An array, such as `[]` of type `string[]`, counts as true even when it is empty. Test its
    `length` to find out whether it holds anything.
  lesson: values-and-functions
  covers: [array-literal-expression, array-type, Array.length]

# --- objects-and-collections ---

- id: object-literal
  typescript: '{ x: 1, y, area() {} }'
  python: "{'x': 1, 'y': y}, SimpleNamespace(x=1)"
  explanation: >-
    An object literal does the work of both a dict with string keys and an instance. `y` alone is
    short for `y: y`, and `area() {}` is a method.
  lesson: objects-and-collections
  covers:
    [
      object-literal-expression,
      shorthand-property-assignment,
      method-declaration,
    ]

- id: brackets
  typescript: "point.x, point['x']"
  python: "point.x, getattr(point, 'x'), point['x']"
  explanation: >-
    Dots and brackets reach the same properties, and brackets take any expression as the name. A
    missing property gives `undefined`, with no error.
  lesson: objects-and-collections
  covers: [element-access-expression]

- id: array
  typescript: 'const items: number[] = [1, 2];'
  python: 'items: list[float] = [1, 2]'
  explanation: >-
    An array is a list, with `length` for `len` and `push` for `append`. An index past its end gives
    `undefined`.
  lesson: objects-and-collections
  covers: [Array, Array.push]

- id: array-at-and-slice
  typescript: 'items.at(-1), items.slice(1, 3)'
  python: 'items[-1], items[1:3]'
  explanation: >-
    Brackets do not count from the end, so `items[-1]` is `undefined`. The methods `at` and `slice`
    do accept negative positions.
  lesson: objects-and-collections
  covers: [Array.at, Array.slice]

- id: array-includes
  typescript: items.includes(x)
  python: x in items
  explanation: >-
    `includes` asks whether an array holds a value. It compares objects by identity.
  lesson: objects-and-collections
  covers: [Array.includes]

- id: array-join
  typescript: "items.join(', ')"
  python: "', '.join(items)"
  explanation: >-
    `join` is a method of the array, and takes the separator. It turns items that are not strings
    into text for you.
  lesson: objects-and-collections
  covers: [Array.join]

- id: map-and-filter
  typescript: items.filter(keep).map(change)
  python: '[change(x) for x in items if keep(x)]'
  explanation: >-
    There are no comprehensions, so these two methods do their work. Each calls your function with
    an item and its index, and returns a new array.
  lesson: objects-and-collections
  covers: [Array.map, Array.filter]

- id: array-entries
  typescript: items.entries()
  python: enumerate(items)
  explanation: >-
    It gives an `[index, item]` pair for each item. Unpack them with `for (const [index, item] of
    items.entries())`.
  lesson: objects-and-collections
  covers: [Array.entries]

- id: in-operator
  typescript: "'x' in point"
  python: "hasattr(point, 'x')"
  explanation: >-
    `in` asks whether an object has a key, and inherited keys count. On an array it asks about
    indexes, never about values.
  lesson: objects-and-collections
  covers: [in]

- id: object-keys
  typescript: 'Object.keys(o), Object.values(o), Object.entries(o)'
  python: 'd.keys(), d.values(), d.items()'
  explanation: >-
    Each returns a new array, made from the object's own enumerable string keys. Keys that look like
    array indexes come first, and the rest keep the order in which they were added.
  lesson: objects-and-collections
  covers: [Object.keys, Object.values, Object.entries]

- id: map
  typescript: 'new Map<string, number>()'
  python: 'dict[str, float]()'
  explanation: >-
    A `Map` takes keys of any type, through `get`, `set`, `has` and `delete`, and not through
    brackets. A missing key gives `undefined`, and object keys are compared by identity.
  lesson: objects-and-collections
  covers:
    [
      Map,
      Map.get,
      Map.set,
      Map.has,
      Map.delete,
      Map.size,
      Map.keys,
      Map.values,
      Map.entries,
      Map.clear,
      type-arguments,
    ]

- id: set
  typescript: 'new Set([1, 2])'
  python: '{1, 2}'
  explanation: >-
    A `Set` holds each value once, in the order in which they were added. Use `add`, `has`, `delete`
    and `size`.
  lesson: objects-and-collections
  covers:
    [Set, Set.add, Set.has, Set.delete, Set.size, Set.clear, Set.values]

- id: destructuring
  typescript: 'const [a, b] = pair; const { x } = point;'
  python: 'a, b = pair; x = point.x'
  explanation: >-
    Square brackets unpack by position, and braces unpack by name. A missing part is `undefined`,
    unless the pattern gives it a default, as in `{ x = 0 }`.
  lesson: objects-and-collections
  covers:
    [
      array-binding-pattern,
      object-binding-pattern,
      destructuring-default,
      omitted-expression,
    ]

- id: spread
  typescript: '[...a, ...b], { ...a, x: 1 }, f(...args)'
  python: "[*a, *b], {**a, 'x': 1}, f(*args)"
  explanation: >-
    Three dots pour an array or an object into a new one, or an array into a call. The copy is
    shallow, and a later key replaces an earlier one.
  lesson: objects-and-collections
  covers: [spread-element, spread-assignment]

- id: rest
  typescript: 'function f(...args) {}'
  python: 'def f(*args):'
  explanation: >-
    Three dots before a parameter gather the remaining arguments into an array. In a destructuring
    pattern they gather whatever was not named.
  lesson: objects-and-collections

- id: for-of
  typescript: 'for (const item of items) {}'
  python: 'for item in items:'
  explanation: >-
    `for…of` walks the values of an array, a string, a `Map` or a `Set`. Do not write `in` here,
    which would walk the keys.
  lesson: objects-and-collections
  covers: [for-of-statement]

- id: counting-for
  typescript: 'for (let i = 0; i < n; i++) {}'
  python: 'for i in range(n):'
  explanation: >-
    The three parts are the start, the test before each round, and the step after it. `break` and
    `continue` work in any loop, as in Python.
  lesson: objects-and-collections
  covers: [for-statement, break-statement, continue-statement]

- id: type-alias
  typescript: 'type Point = { x: number };'
  python: 'class Point(TypedDict): x: float'
  explanation: >-
    `type` gives a name to a type, here the shape of an object. It creates nothing at run time.
  lesson: objects-and-collections
  covers: [type-alias-declaration, type-literal]

# --- classes-and-this ---

- id: class
  typescript: 'class Dog { constructor() {} }'
  python: 'class Dog: def __init__(self): …'
  explanation: >-
    `constructor` plays the part of `__init__`. You make an instance with `new Dog()`, and calling
    the class without `new` throws.
  lesson: classes-and-this
  covers: [class-declaration, constructor]

- id: field
  typescript: 'class Dog { tricks = []; }'
  python: 'self.tricks = [] in __init__'
  explanation: >-
    A field in the class body is set afresh on each new instance. It looks like a Python class
    attribute, but it is not shared.
  lesson: classes-and-this
  covers: [property-declaration]

- id: this
  typescript: this.name
  python: self.name
  explanation: >-
    `this` is not a parameter: it is the object before the dot in the call. A method that is taken
    off its object loses it, while an arrow function keeps the `this` of the code around it.
  lesson: classes-and-this

- id: private-name
  typescript: '#count = 0; this.#count'
  python: self.__count
  explanation: >-
    A name that starts with `#` can be used only inside the body of its class. This holds at run
    time too, and `Object.keys` does not list it.
  lesson: classes-and-this
  hard: true
  covers: [private-identifier]

- id: static
  typescript: 'static count = 0;'
  python: 'a class attribute, @classmethod'
  explanation: >-
    A `static` member belongs to the class, and is read as `Dog.count`. Unlike a Python class
    attribute, it cannot be read through an instance.
  lesson: classes-and-this

- id: extends
  typescript: 'class Pug extends Dog {}, super.bark()'
  python: 'class Pug(Dog):, super().bark()'
  explanation: >-
    A class has at most one parent. A subclass's constructor must call `super(…)` before it uses
    `this`.
  lesson: classes-and-this
  covers: [extends, super]

- id: parameter-property
  typescript: 'constructor(public name: string) {}'
  python: 'self.name = name, @dataclass'
  explanation: >-
    `public`, `private` or `readonly` before a constructor's parameter declares a field of that
    name. The argument is stored in it for you.
  lesson: classes-and-this
  hard: true

- id: access-modifiers
  typescript: 'public, private, readonly'
  python: '_name, Final'
  explanation: >-
    These words tell the type checker who may use or assign a member. They are erased, so nothing
    enforces them at run time.
  lesson: classes-and-this
  covers: [public, private, readonly]

- id: prototype
  typescript: 'Dog.prototype, Object.getPrototypeOf(pet)'
  python: 'Dog.__dict__, Dog.__mro__'
  explanation: >-
    An object that lacks a property asks its prototype, which asks its own, and so on up a chain. A
    class keeps its methods on `Dog.prototype`, the prototype of all its instances.
  lesson: classes-and-this
  hard: true
  covers:
    [Function.prototype, Object.prototype, Object.getPrototypeOf, Object]

- id: constructor-name
  typescript: pet.constructor.name
  python: type(pet).__name__
  explanation: >-
    An instance inherits a `constructor` property that holds its class. Classes and functions keep
    their names in `name`.
  lesson: classes-and-this
  covers: [Object.constructor, Function.name]

- id: bind
  typescript: pet.bark.bind(pet)
  python: 'pet.bark, a bound method'
  explanation: >-
    Reading a method does not tie it to its object, as Python does. `bind` returns a new function
    whose `this` is fixed.
  lesson: classes-and-this
  covers: [Function.bind]

# --- types-and-narrowing ---

- id: union-type
  typescript: 'string | number'
  python: 'str | float'
  explanation: >-
    A value of a union type is one of its members. Test which, with `typeof`, `in` or `instanceof`,
    and the checker narrows the type inside that branch.
  lesson: types-and-narrowing

- id: literal-type
  typescript: "'left' | 'right'"
  python: "Literal['left', 'right']"
  explanation: >-
    A string, a number or a boolean can stand as a type that allows only that value. A union of them
    often does the work of an enum.
  lesson: types-and-narrowing

- id: optional
  typescript: '{ size?: number }, (size?: number)'
  python: 'NotRequired[float], size=None'
  explanation: >-
    A `?` after a name lets that property or argument be left out. Reading it may then give
    `undefined`, and its type says so.
  lesson: types-and-narrowing
  covers: [optional-member, optional-parameter]

- id: tuple-type
  typescript: '[string, number]'
  python: 'tuple[str, float]'
  explanation: >-
    A tuple type fixes the length of an array and the type at each position. At run time the value
    is an ordinary array, which can be changed.
  lesson: types-and-narrowing
  covers: [tuple-type, named-tuple-member]

- id: function-type
  typescript: '(n: number) => string'
  python: 'Callable[[float], str]'
  explanation: >-
    Where a type is expected, an arrow describes a function's parameters and result. The parameters
    need names, but a matching function may use others.
  lesson: types-and-narrowing

- id: interface
  typescript: 'interface Named { name: string }'
  python: 'class Named(Protocol): name: str'
  explanation: >-
    An interface names a shape, and any object with those members fits it. It is erased, so
    `instanceof` cannot test for it.
  lesson: types-and-narrowing
  covers: [interface-declaration, method-signature, interface-extends]

- id: object-type
  typescript: 'value: object'
  python: no exact counterpart
  explanation: >-
    `object` allows arrays, functions and other objects, but not primitives such as strings, numbers
    and `null`. It says nothing about their properties.
  lesson: types-and-narrowing
  covers: [object]

- id: unknown-and-any
  typescript: 'unknown, any'
  python: 'object, Any'
  explanation: >-
    Both accept every value. You must narrow an `unknown` before you use it, while `any` turns the
    checks off.
  lesson: types-and-narrowing
  covers: [unknown, any]

- id: type-guard
  typescript: '(x: unknown): x is string'
  python: '-> TypeIs[str]'
  explanation: >-
    A function with this result type returns a boolean. Where it returned true, the checker treats
    the argument as that type, and takes your word for it.
  lesson: types-and-narrowing
  hard: true
  covers: [type-predicate]

- id: array-is-array
  typescript: Array.isArray(x)
  python: 'isinstance(x, list)'
  explanation: >-
    `typeof` calls an array `'object'`, so this is the test for one. It narrows the type as well.
  lesson: types-and-narrowing
  covers: [Array.isArray]

- id: type-assertion
  typescript: value as Point
  python: 'cast(Point, value)'
  explanation: >-
    `as` tells the checker to treat a value as another type. It converts nothing and checks nothing
    at run time.
  lesson: types-and-narrowing
  hard: true
  covers: [as]

- id: as-const
  typescript: "['a', 'b'] as const"
  python: 'Final, with Literal types'
  explanation: >-
    `as const` keeps the exact values of a literal in its type, so `'a'` does not widen to `string`.
    It also makes the type read-only, but freezes nothing.
  lesson: types-and-narrowing
  hard: true

- id: non-null-assertion
  typescript: 'found!.name'
  python: 'cast(Item, found).name'
  explanation: >-
    A `!` after a value tells the checker that it is not `null` or `undefined`. Nothing tests this
    at run time.
  lesson: types-and-narrowing
  hard: true
  covers: [non-null-expression]

- id: readonly-array
  typescript: 'readonly string[]'
  python: 'Sequence[str]'
  explanation: >-
    The checker refuses `push` and assignment on an array of this type. As a parameter, it accepts
    both ordinary arrays and those marked `as const`.
  lesson: types-and-narrowing
  covers: [readonly-array, ReadonlyArray]

# --- generics-and-keyof ---

- id: type-parameter
  typescript: 'function first<T>(items: T[]): T'
  python: 'def first[T](items: list[T]) -> T, TypeVar'
  explanation: >-
    `<T>` declares a type that each call fills in, usually by inference from the arguments. It ties
    the type of the result to the types that went in.
  lesson: generics-and-keyof
  hard: true

- id: type-constraint
  typescript: '<T extends object>'
  python: "[T: Base], TypeVar('T', bound=Base)"
  explanation: >-
    `extends` limits a type parameter to types that fit the one on its right. The function may then
    use whatever that type offers.
  lesson: generics-and-keyof
  hard: true

- id: type-parameter-default
  typescript: '<T = string>'
  python: '[T = str]'
  explanation: >-
    A type parameter can have a default. It applies when no type is given and none can be inferred.
  lesson: generics-and-keyof

- id: keyof
  typescript: keyof Point
  python: "Literal['x', 'y'], written by hand"
  explanation: >-
    `keyof` gives the union of a type's property names, such as `'x' | 'y'`. So `K extends keyof T`
    means that `K` is a name that `T` has.
  lesson: generics-and-keyof
  hard: true

- id: indexed-access-type
  typescript: "T[K], Point['x']"
  python: no counterpart
  explanation: >-
    Brackets on a type give the type of that property. With a union of names, they give the union of
    those properties' types.
  lesson: generics-and-keyof
  hard: true

- id: typeof-type
  typescript: 'type Config = typeof config;'
  python: no counterpart
  explanation: >-
    Where a type is expected, `typeof` gives the type that the checker has for a variable. It is
    unrelated to the `typeof` that runs and gives a string.
  lesson: generics-and-keyof
  hard: true
  covers: [type-query]

- id: element-type
  typescript: 'Names[number]'
  python: no counterpart
  explanation: >-
    Indexing an array type with `number` gives the type of its items. For `['a', 'b'] as const`,
    that is `'a' | 'b'`.
  lesson: generics-and-keyof
  hard: true

- id: record
  typescript: 'Record<string, number>'
  python: 'dict[str, float]'
  explanation: >-
    `Record<K, V>` is the type of a plain object with keys `K` and values `V`. When `K` is a union
    of names, every one of them is required.
  lesson: generics-and-keyof
  hard: true
  covers: [Record]

- id: partial-and-readonly
  typescript: 'Partial<T>, Readonly<T>'
  python: 'total=False, ReadOnly'
  explanation: >-
    `Partial<T>` is `T` with every property optional, and `Readonly<T>` forbids assigning to any.
    Both go only one level deep.
  lesson: generics-and-keyof
  covers: [Partial, Readonly]

- id: intersection-type
  typescript: 'A & B'
  python: a Protocol that inherits from both
  explanation: >-
    A value of type `A & B` has the members of both types. It often describes an object that was
    given more properties.
  lesson: generics-and-keyof
  hard: true

# --- types-from-types ---

- id: mapped-type
  typescript: '{ [K in keyof T]: boolean }'
  python: '{k: … for k in keys}, but for types'
  explanation: >-
    A mapped type is a comprehension that builds an object type, with one property for each key. It
    only describes an object, which your code must still make.
  lesson: types-from-types
  hard: true

- id: key-remapping
  typescript: '{ [K in Keys as `get${K}`]: V }'
  python: "{f'get{k}': v for k in keys}, but for types"
  explanation: >-
    In a mapped type, `as` gives each key a new name. A key that is renamed to `never` is left out.
  lesson: types-from-types
  hard: true

- id: conditional-type
  typescript: 'T extends string ? A : B'
  python: 'no counterpart; @overload comes nearest'
  explanation: >-
    This type is `A` if `T` fits `string`, and `B` otherwise. When the parameter `T` is a union,
    each member is tested separately.
  lesson: types-from-types
  hard: true

- id: never
  typescript: never
  python: 'Never, NoReturn'
  explanation: >-
    `never` is the type that has no values, such as the result of a function that always throws. It
    vanishes from a union, so types use it to drop a member.
  lesson: types-from-types
  hard: true

- id: template-literal-type
  typescript: '`get${Capitalize<Name>}`'
  python: 'an f-string, but for types'
  explanation: >-
    Backticks in a type build string types out of other string types. `Capitalize` puts the first
    letter in upper case.
  lesson: types-from-types
  hard: true
  covers: [template-literal-type, Capitalize]

- id: return-type
  typescript: 'ReturnType<typeof make>'
  python: no counterpart
  explanation: >-
    It gives the type that a function type returns. To ask it of a function that you have, put
    `typeof` before the name.
  lesson: types-from-types
  hard: true
  covers: [ReturnType]

- id: omit
  typescript: "Omit<User, 'id'>"
  python: no counterpart
  explanation: >-
    It gives an object type without the named properties. It removes nothing from any real object.
  lesson: types-from-types
  hard: true
  covers: [Omit]

- id: exclude-and-extract
  typescript: "Exclude<U, 'a'>, Extract<U, string>"
  python: 'a - b, a & b on sets, but for types'
  explanation: >-
    `Exclude` drops the members of a union that fit the second type. `Extract` keeps only those
    members.
  lesson: types-from-types
  hard: true
  covers: [Exclude, Extract]

# --- attribute-by-name ---

- id: has-own
  typescript: 'Object.hasOwn(o, name)'
  python: name in vars(o)
  explanation: >-
    It asks whether the object itself holds a property. Unlike `in`, it ignores inherited names such
    as `toString`.
  lesson: attribute-by-name
  covers: [Object.hasOwn]

- id: reflect-get
  typescript: 'Reflect.get(o, name)'
  python: 'getattr(o, name, None)'
  explanation: >-
    It reads a property as `o[name]` does, but the checker accepts any name. An optional third
    argument is the `this` that a getter will see.
  lesson: attribute-by-name
  hard: true
  covers: [Reflect.get]

# --- dynamic-member-names ---

- id: computed-key
  typescript: '{ [name]: 1 }'
  python: '{name: 1}'
  explanation: >-
    A bare key in an object literal is taken as text. Brackets around it use the value of the
    expression as the key.
  lesson: dynamic-member-names
  hard: true
  covers: [computed-property-name]

- id: object-assign
  typescript: 'Object.assign(target, source)'
  python: vars(target).update(source)
  explanation: >-
    It copies the source's own enumerable properties onto the target, and returns the target. It
    copies by assignment, so the target's setters run.
  lesson: dynamic-member-names
  covers: [Object.assign]

# --- records-from-keys ---

- id: const-type-parameter
  typescript: '<const K extends readonly string[]>'
  python: no counterpart
  explanation: >-
    `const` before a type parameter infers a literal argument as if it had `as const`. The function
    then knows the exact strings that it was given.
  lesson: records-from-keys
  hard: true

- id: object-freeze
  typescript: Object.freeze(o)
  python: '@dataclass(frozen=True)'
  explanation: >-
    A frozen object refuses new, changed and deleted properties, with a `TypeError` in a module. The
    objects inside it can still change.
  lesson: records-from-keys
  covers: [Object.freeze]

- id: from-entries
  typescript: Object.fromEntries(pairs)
  python: dict(pairs)
  explanation: >-
    It builds a plain object from `[key, value]` pairs. Its result type forgets which keys there
    were.
  lesson: records-from-keys
  covers: [Object.fromEntries]

- id: reflect-set
  typescript: 'Reflect.set(o, name, value)'
  python: 'setattr(o, name, value)'
  explanation: >-
    It assigns a property by name. When the object refuses, it returns `false` where an assignment
    would throw.
  lesson: records-from-keys
  covers: [Reflect.set]

# --- attribute-dict ---

- id: object-create
  typescript: Object.create(parent)
  python: 'ChainMap({}, parent)'
  explanation: >-
    It makes an empty object whose prototype is `parent`. With `null`, the object inherits nothing,
    not even `toString`.
  lesson: attribute-dict
  hard: true
  covers: [Object.create]

# --- find-by-attribute ---

- id: array-find
  typescript: items.find(test)
  python: 'next((x for x in items if test(x)), None)'
  explanation: >-
    It gives the first item that passes the test. When none does, it gives `undefined`.
  lesson: find-by-attribute
  covers: [Array.find]

- id: some-and-every
  typescript: 'items.some(test), items.every(test)'
  python: 'any(…), all(…)'
  explanation: >-
    They ask whether any item, or every item, passes the test. On an empty array, `some` is false
    and `every` is true.
  lesson: find-by-attribute
  covers: [Array.some, Array.every]

- id: import
  typescript: "import { find } from 'lodash-es';"
  python: from itertools import chain
  explanation: >-
    The braces list the names to take from a package. A name without braces takes the package's default
    export, and `import 'name'` only runs the package.
  lesson: find-by-attribute
  covers:
    [import-declaration, import-clause, named-imports, import-specifier]

# --- option-flags ---

# --- validated-rating ---

- id: accessors
  typescript: 'get size() {}, set size(value) {}'
  python: '@property, @size.setter'
  explanation: >-
    A getter runs when its property is read, and a setter runs when it is assigned. Those of a class
    live on its prototype, and not on each instance.
  lesson: validated-rating
  hard: true
  covers: [get-accessor, set-accessor]

- id: definite-assignment
  typescript: 'size!: number;'
  python: 'size: float, with no value'
  explanation: >-
    The `!` promises the checker that the field is assigned somewhere that it cannot see. Until then
    the field holds `undefined`.
  lesson: validated-rating

# --- known-attributes-only ---

- id: object-seal
  typescript: Object.seal(o)
  python: '__slots__'
  explanation: >-
    A sealed object cannot gain or lose properties, but those that it has can still be assigned. It
    applies to one object, and not to its class.
  lesson: known-attributes-only
  covers: [Object.seal, Object.isSealed]

- id: new-target
  typescript: new.target
  python: cls in __new__
  explanation: >-
    In a constructor, it is the class that `new` was called on. A parent's constructor can use it to
    tell that a subclass is being built.
  lesson: known-attributes-only
  hard: true
  covers: [new.target]

- id: math
  typescript: 'Math.round(x), Math.floor(x)'
  python: 'round(x), math.floor(x)'
  explanation: >-
    `Math` holds the number functions, and needs no import. `Math.round` sends a half upwards, where
    Python sends it to the even neighbour.
  lesson: known-attributes-only
  covers: [Math.round, Math.floor, Math.ceil, Math.abs, Math.min, Math.max]

- id: json-parse
  typescript: JSON.parse(text)
  python: json.loads(text)
  explanation: >-
    It turns JSON text into plain objects and arrays. The result has the type `any`, so nothing
    checks its shape.
  lesson: known-attributes-only
  covers: [JSON.parse]

- id: index-signature
  typescript: '{ [name: string]: number }'
  python: 'dict[str, float], a typed __getattr__'
  explanation: >-
    An index signature gives a type to every property name at once. The checker then accepts any
    name, a misspelt one included.
  lesson: known-attributes-only
  hard: true

- id: any-function-type
  typescript: 'value: Function, new Function(text)'
  python: 'Callable[..., Any], eval'
  explanation: >-
    `Function` is the type of all functions and classes, and a call through it is not checked.
    `new Function` builds a function from text, so it is as unsafe as `eval`.
  lesson: known-attributes-only
  covers: [Function]

# --- properties-to-dict ---

- id: json-stringify
  typescript: JSON.stringify(value)
  python: json.dumps(value)
  explanation: >-
    It writes an object's own enumerable properties, or what its `toJSON` method returns. Properties
    that hold functions or `undefined` are left out.
  lesson: properties-to-dict
  covers: [JSON.stringify]

- id: while
  typescript: 'while (test) {}'
  python: 'while test:'
  explanation: >-
    It repeats its block for as long as the condition holds. It has no `else` clause.
  lesson: properties-to-dict
  covers: [while-statement]

- id: property-descriptor
  typescript: 'Object.getOwnPropertyDescriptor(o, name)'
  python: 'inspect.getattr_static(o, name)'
  explanation: >-
    A descriptor is a plain object that describes one own property, with its `value` or its `get`
    and `set`. Asking for it runs no getter.
  lesson: properties-to-dict
  hard: true
  covers:
    [
      Object.getOwnPropertyDescriptor,
      Object.getOwnPropertyDescriptors,
      PropertyDescriptor,
      PropertyDescriptor.enumerable,
      PropertyDescriptor.get,
      PropertyDescriptor.set,
      PropertyDescriptor.value,
    ]

- id: own-property-names
  typescript: Object.getOwnPropertyNames(o)
  python: list(vars(o))
  explanation: >-
    It lists all of an object's own string keys. Unlike `Object.keys`, it includes those that are
    not enumerable, such as the methods on a class's prototype.
  lesson: properties-to-dict
  covers: [Object.getOwnPropertyNames]

# --- live-repr ---

- id: to-string
  typescript: value.toString()
  python: '__str__'
  explanation: >-
    `String(value)` and template strings call this method on an object. The one that plain objects
    inherit gives `[object Object]`.
  lesson: live-repr
  covers: [Object.toString]

- id: this-type
  typescript: 'copy(): this, keyof this'
  python: Self
  explanation: >-
    As a type, `this` is the type of the object that the method was called on. In a subclass it
    stands for that subclass.
  lesson: live-repr
  hard: true

- id: to-fixed
  typescript: n.toFixed(2)
  python: "f'{n:.2f}'"
  explanation: >-
    It writes a number with that many decimal places. The result is a string.
  lesson: live-repr
  covers: [Number.toFixed]

# --- nested-value-writeback ---

- id: other-bases
  typescript: '0xff, n.toString(16)'
  python: "0xff, format(n, 'x')"
  explanation: >-
    Hexadecimal, binary and octal literals are written as in Python. `toString` writes a number in
    the base that you give it, with no prefix.
  lesson: nested-value-writeback
  covers: [radix-literal, Number.toString]

- id: bit-operators
  typescript: 'a & b, a | b, a << n'
  python: 'a & b, a | b, a << n'
  explanation: >-
    These look like Python's, but first cut each number to a signed 32-bit integer. `&` and `|` bind
    less tightly than `===`, so put them in parentheses.
  lesson: nested-value-writeback
  covers: ['&', '|', '^', '~', '<<', '>>', '&=', '|=']

- id: is-integer
  typescript: Number.isInteger(x)
  python: x.is_integer()
  explanation: >-
    There is no `int` type, so this asks whether a number is whole. It is false for anything that is
    not a number.
  lesson: nested-value-writeback
  covers: [Number.isInteger]

# --- derived-config ---

- id: string-trim
  typescript: text.trim()
  python: text.strip()
  explanation: >-
    It returns the string without white space at either end. It takes no argument for other
    characters.
  lesson: derived-config
  covers: [String.trim]

- id: is-finite
  typescript: Number.isFinite(x)
  python: math.isfinite(x)
  explanation: >-
    It is true for any number but `NaN` and the two infinities. It converts nothing, so it is false
    for a string.
  lesson: derived-config
  covers: [Number.isFinite]

# --- constants-with-units ---

- id: loose-equality
  typescript: 'a == b'
  python: no counterpart
  explanation: >-
    `==` converts its operands before it compares them, so `'1' == 1` is true. Use `===` unless you
    want that.
  lesson: constants-with-units
  covers: ['==', '!=']

- id: unary-plus
  typescript: '+value'
  python: float(value)
  explanation: >-
    A `+` before a value converts it to a number. An object is first asked for its primitive value.
  lesson: constants-with-units

- id: to-primitive
  typescript: '[Symbol.toPrimitive](hint) {}'
  python: '__float__, __str__'
  explanation: >-
    The language calls this method when it needs an object as a number or a string. Its key is a
    symbol, a unique value that does the job of a dunder name.
  lesson: constants-with-units
  hard: true
  covers: [Symbol.toPrimitive]

# --- function-list ---

- id: array-ends
  typescript: 'items.pop(), items.shift()'
  python: 'items.pop(), items.pop(0)'
  explanation: >-
    `pop` removes and returns the last item, and `shift` the first. On an empty array they give
    `undefined`.
  lesson: function-list
  covers: [Array.shift, Array.pop]

- id: var
  typescript: 'var i = 0;'
  python: any local variable
  explanation: >-
    `var` is the old declaration, and its variable belongs to the whole function, as in Python. All
    the closures made in a loop then share it.
  lesson: function-list

# --- lazy-properties ---

- id: nullish-assignment
  typescript: 'cache ??= compute()'
  python: 'if cache is None: cache = compute()'
  explanation: >-
    It assigns only when the left side is `null` or `undefined`. Otherwise the right side is not
    evaluated.
  lesson: lazy-properties
  hard: true
  covers: ['??=']

- id: define-property
  typescript: 'Object.defineProperty(o, name, { get })'
  python: 'setattr(cls, name, property(get))'
  explanation: >-
    It creates or replaces a property from a descriptor, on any one object. For a new property,
    `enumerable`, `writable` and `configurable` are false unless you set them.
  lesson: lazy-properties
  hard: true
  covers:
    [
      Object.defineProperty,
      PropertyDescriptor.configurable,
      PropertyDescriptor.writable,
    ]

- id: delete
  typescript: 'delete o.name, Reflect.deleteProperty(o, name)'
  python: 'del o.name, delattr(o, name)'
  explanation: >-
    Both remove an own property, and do nothing when there is none. If the property is not
    configurable, `delete` throws in a module and `Reflect.deleteProperty` returns `false`.
  lesson: lazy-properties
  covers: [delete-expression, Reflect.deleteProperty]

- id: string-split
  typescript: "text.split(' ')"
  python: "text.split(' ')"
  explanation: >-
    It cuts a string at each separator, and returns an array. With no separator it does not split at
    white space, but gives the whole string as one item.
  lesson: lazy-properties
  covers: [String.split]

# --- generated-accessors ---

- id: string-slice
  typescript: 'text.charAt(0), text.slice(1)'
  python: 'text[:1], text[1:]'
  explanation: >-
    `slice` takes a start and an optional end, and either may be negative. `charAt` gives one
    character, or `''` past the end.
  lesson: generated-accessors
  covers: [String.charAt, String.slice]

- id: array-reduce
  typescript: 'items.reduce((sum, x) => sum + x, 0)'
  python: 'functools.reduce, sum(items)'
  explanation: >-
    It folds an array into one value, starting from the second argument. There is no built-in `sum`
    on arrays, so this often stands in for it.
  lesson: generated-accessors
  covers: [Array.reduce]

# --- labelled-tests ---

- id: this-parameter
  typescript: 'function f(this: Dog) {}'
  python: 'def f(self: Dog):'
  explanation: >-
    A first parameter named `this` declares the type that `this` must have. It is erased, and
    callers pass no argument for it.
  lesson: labelled-tests
  hard: true

- id: function-call
  typescript: 'f.call(pet, a)'
  python: 'Dog.f(pet, a)'
  explanation: >-
    `call` runs a function with its first argument as `this`. `apply` does the same, and takes the
    other arguments as an array.
  lesson: labelled-tests
  covers: [Function.call, Function.apply]

- id: call-signature
  typescript: '{ (n: number): string; label: string }'
  python: a Protocol with __call__
  explanation: >-
    A member with no name says that the object can be called. It describes a function that has
    properties too.
  lesson: labelled-tests
  hard: true

- id: generator
  typescript: 'function* count() { yield 1; }'
  python: 'def count(): yield 1'
  explanation: >-
    A function needs a `*` before it may use `yield`. Calling it gives a generator, which runs only
    as its values are asked for.
  lesson: labelled-tests
  hard: true
  covers: [generator, yield-expression, Generator]

- id: function-expression
  typescript: 'const f = function () {};'
  python: a nested def
  explanation: >-
    `function` can stand wherever a value can. Unlike an arrow function, it gets its own `this` from
    each call.
  lesson: labelled-tests

- id: iterable
  typescript: 'Iterable<T>, Array.from(items)'
  python: 'Iterable[T], list(items)'
  explanation: >-
    An `Iterable` is anything that `for…of` can walk. `Array.from` collects one into an array, and
    can pass each item through a function.
  lesson: labelled-tests
  covers: [Iterable, Array.from]

# --- random-attribute ---

- id: proxy
  typescript: 'new Proxy(target, { get(target, key, receiver) {} })'
  python: '__getattribute__, __getattr__'
  explanation: >-
    A proxy stands in front of a target, and calls the handler's methods, named traps, when it is
    used. The `get` trap runs for every read, and not only for missing names.
  lesson: random-attribute
  hard: true
  covers: [Proxy, ProxyHandler, ProxyHandler.get, Reflect]

- id: reflect-apply
  typescript: 'Reflect.apply(f, self, args)'
  python: 'f(self, *args)'
  explanation: >-
    It calls a function with a chosen `this` and an array of arguments. It works even when the
    function's own `apply` has been replaced.
  lesson: random-attribute
  covers: [Reflect.apply]

- id: array-splice
  typescript: 'items.splice(i, 1), items.splice(i, 0, x)'
  python: 'del items[i], items.insert(i, x)'
  explanation: >-
    It removes that many items at a position, puts any further arguments there, and returns what it
    removed. It changes the original array, which `slice` does not.
  lesson: random-attribute
  covers: [Array.splice]

- id: has-trap
  typescript: 'has(target, key) {}, Reflect.has(o, key)'
  python: '__contains__, hasattr(o, key)'
  explanation: >-
    A proxy's `has` trap answers the `in` operator, which never asks the `get` trap. `Reflect.has`
    is `in` as a function.
  lesson: random-attribute
  covers: [ProxyHandler.has, Reflect.has]

# --- color-builder ---

- id: property-key
  typescript: PropertyKey
  python: "str, as the type of an attribute's name"
  explanation: >-
    It is short for `string | number | symbol`. Those are the types that can name a property.
  lesson: color-builder
  covers: [PropertyKey]

- id: await
  typescript: await value
  python: await value
  explanation: >-
    `await` waits for a promise, and passes most other values through. It reads the value's `then`
    property to tell which it has.
  lesson: color-builder
  hard: true
  covers: [await-expression]

# --- url-builder ---

- id: apply-trap
  typescript: 'apply(target, self, args) {}'
  python: '__call__'
  explanation: >-
    This trap runs when a proxy is called. A proxy can be called only if its target is a function.
  lesson: url-builder
  hard: true
  covers: [ProxyHandler.apply]

- id: encode-uri
  typescript: encodeURIComponent(text)
  python: "urllib.parse.quote(text, safe='')"
  explanation: >-
    It escapes text for use as one part of an address. `encodeURI` is for a whole address, so it
    leaves `/`, `?` and `&` alone.
  lesson: url-builder
  covers: [encodeURIComponent, encodeURI]

# --- member-forwarding ---

- id: set-trap
  typescript: 'set(target, key, value, receiver) {}'
  python: '__setattr__'
  explanation: >-
    This trap runs for every assignment to a proxy's properties. It must return `true`, or the
    assignment throws a `TypeError` in a module.
  lesson: member-forwarding
  hard: true
  covers: [ProxyHandler.set]

# --- self-naming-entries ---

- id: override
  typescript: 'override toString() {}'
  python: '@typing.override'
  explanation: >-
    It marks a member that replaces one of the parent's. The checker complains if the parent has no
    such member.
  lesson: self-naming-entries

# --- identity-keys ---

- id: weak-map
  typescript: 'new WeakMap<object, string>()'
  python: weakref.WeakKeyDictionary()
  explanation: >-
    A `WeakMap` attaches values to objects by identity, without keeping those objects alive. It has
    no size, and you cannot loop over it.
  lesson: identity-keys
  hard: true
  covers: [WeakMap, WeakMap.get, WeakMap.set, WeakMap.has, WeakMap.delete]

# --- class-registry ---

- id: constructor-type
  typescript: 'new (name: string) => Shape'
  python: 'type[Shape]'
  explanation: >-
    This is the type of a class itself: something that you call with `new` to get a `Shape`. The
    class's bare name, as a type, means one of its instances.
  lesson: class-registry
  hard: true

- id: instance-type
  typescript: 'InstanceType<C>, ConstructorParameters<C>'
  python: 'T in type[T], ParamSpec'
  explanation: >-
    Given the type of a class, `InstanceType` is the type of its instances. `ConstructorParameters`
    is the tuple of its constructor's parameters.
  lesson: class-registry
  hard: true
  covers: [InstanceType, ConstructorParameters]

# --- dynamic-static-methods ---

- id: this-type-marker
  typescript: 'Methods & ThisType<Dog>'
  python: annotating self in each function
  explanation: >-
    It tells the checker what `this` is in the methods of an object literal. It binds nothing at run
    time.
  lesson: dynamic-static-methods
  covers: [ThisType]

- id: declare
  typescript: 'declare namespace Dog {}'
  python: a .pyi stub
  explanation: >-
    `declare` tells the checker that something exists, and produces no code. A namespace with the
    name of a class adds static members to that class's type.
  lesson: dynamic-static-methods
  hard: true
  covers: [declare, module-declaration]

# --- dynamic-class ---

- id: class-expression
  typescript: 'const Dog = class {};'
  python: "type('Dog', (), {})"
  explanation: >-
    `class` can stand wherever a value can. Each time that it is evaluated, it makes a new class.
  lesson: dynamic-class
  hard: true

# --- class-tagged-values ---

- id: decorator
  typescript: '@register class Dog {}'
  python: '@register class Dog: …'
  explanation: >-
    A decorator is a function that gets a class or a member, and a context that describes it. It
    cannot be put on a plain function.
  lesson: class-tagged-values
  hard: true
  covers:
    [
      decorator,
      ClassDecoratorContext,
      ClassDecoratorContext.addInitializer,
      ClassDecoratorContext.name,
    ]

# --- saveable-fields ---

- id: field-decorator
  typescript: '@saved size = 1;'
  python: '__set_name__, field(metadata=…)'
  explanation: >-
    A field's decorator runs once, when the class is defined, and finds the field's name in its
    context. What it writes to `context.metadata` is kept on the class under `Symbol.metadata`.
  lesson: saveable-fields
  covers:
    [
      ClassFieldDecoratorContext,
      ClassFieldDecoratorContext.metadata,
      ClassFieldDecoratorContext.name,
      Symbol.metadata,
    ]

- id: symbol
  typescript: "const key = Symbol('key');"
  python: 'key = object()'
  explanation: >-
    A symbol is a unique value that can be a property's key, so it clashes with no other name.
    `Object.keys` and JSON skip such keys.
  lesson: saveable-fields
  hard: true
  covers: [Symbol, symbol]

# --- status-enum ---

- id: enum
  typescript: 'enum Status { Open, Closed }'
  python: 'class Status(IntEnum):'
  explanation: >-
    An enum makes an object whose members are plain numbers or strings, with no `name` or `value`. A
    numeric enum also maps each number back to its name.
  lesson: status-enum
  hard: true
  covers: [enum-declaration]

- id: regular-expression
  typescript: 'text.match(/\d+/g)'
  python: 're.findall(r''\d+'', text)'
  explanation: >-
    A regular expression is written between slashes, with its flags after them. With the flag `g`,
    `match` gives an array of every match, or `null` when there is none.
  lesson: status-enum
  covers: [regular-expression-literal, String.match]

# --- rule-union ---

- id: uppercase-type
  typescript: "Uppercase<'a'>"
  python: "'a'.upper(), but for types"
  explanation: >-
    It gives a string type in upper case, here `'A'`. Your code must still call `toUpperCase` on the
    value.
  lesson: rule-union
  covers: [Uppercase, Lowercase]

- id: qualified-name
  typescript: z.infer<typeof schema>
  python: typing.Optional[int]
  explanation: >-
    A dot in a type picks a type out of a module. Here `infer` is a generic type that the package Zod
    exports.
  lesson: rule-union

# --- dynamic-enum ---

- id: optional-element
  typescript: '[string, number?]'
  python: 'tuple[str] | tuple[str, float]'
  explanation: >-
    A `?` after an element of a tuple type lets it be left out. Only elements at the end can be
    optional.
  lesson: dynamic-enum
  covers: [optional-type]

- id: is-frozen
  typescript: Object.isFrozen(o)
  python: no counterpart
  explanation: >-
    It asks whether an object can no longer be changed, as after `Object.freeze`. It does not look
    at the objects inside.
  lesson: dynamic-enum
  covers: [Object.isFrozen]

# --- fixed-width-lines ---

- id: string-pad
  typescript: "text.padStart(5, '0'), text.padEnd(5)"
  python: "text.rjust(5, '0'), text.ljust(5)"
  explanation: >-
    They pad a string to a width, with spaces unless you give other text. A string that is already
    longer is not cut.
  lesson: fixed-width-lines
  covers: [String.padStart, String.padEnd]

- id: array-index-of
  typescript: items.indexOf(x)
  python: items.index(x)
  explanation: >-
    It gives the position of the first item that is `===` to the value. When there is none it gives
    -1, where Python raises.
  lesson: fixed-width-lines
  covers: [Array.indexOf]

# --- raw-code-comparison ---

- id: switch
  typescript: "switch (x) { case 'a': break; }"
  python: "match x: case 'a': …"
  explanation: >-
    `switch` jumps to the first `case` that is `===` to the value. It then runs on through the later
    cases, until it meets a `break` or a `return`.
  lesson: raw-code-comparison
  covers: [switch-statement]
