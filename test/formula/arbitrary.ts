import fc from 'fast-check';

const cell = fc
  .tuple(fc.constantFrom('rho', 'u', 'v', 'w', 'p', 'c', 'div', 'curl', 'wave'), fc.integer({ min: -1, max: 2 }))
  .map(([name, k]) => `${name}[${k}]`);
const leaf = fc.oneof(cell, cell, fc.constantFrom('0', '0.3', '1', 'dx', 'gamma', 'pi'));

/** Random, valid formulas for a sensor. */
export const { test: sensorFormula } = fc.letrec((tie) => {
  const [number, test] = [tie('number'), tie('test')];
  const joined = (operand, ...signs) =>
    fc.tuple(operand, fc.constantFrom(...signs), operand).map((parts) => `(${parts.join(' ')})`);
  return {
    number: fc.oneof(
      { maxDepth: 3 },
      leaf,
      joined(number, '+', '-', '*', '/'),
      fc
        .tuple(fc.constantFrom('abs', 'sqrt', '-', 'exp', 'ln', 'tanh', 'sign'), number)
        .map(([name, operand]) => `${name}(${operand})`),
      fc.tuple(fc.constantFrom('min', 'max'), number, number).map(([name, ...operands]) => `${name}(${operands})`),
      fc.tuple(leaf, fc.integer({ min: -2, max: 3 })).map((parts) => parts.join('^')),
      fc.tuple(joined(leaf, '<', '>='), leaf, number).map((operands) => `if(${operands})`),
    ),
    test: fc.oneof(
      { maxDepth: 2 },
      joined(number, '<', '<=', '>', '>=', '!=', '=='),
      joined(test, 'and', 'or'),
      fc
        .tuple(fc.constantFrom('not', 'ducros and', 'mp or', 'contact and not'), test)
        .map((parts) => `(${parts.join(' ')})`),
    ),
  };
});
