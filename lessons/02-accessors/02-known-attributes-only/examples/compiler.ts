const settings = { attribute_1: 1 };

// @ts-expect-error: did you mean 'attribute_1'?
settings.atribute_1 = 10;
