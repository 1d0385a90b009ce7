// The notation of an author's equations.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { aroundFault } from '../../../dist/esm/input/equations/fault-place.js';
import { readFigure } from '../../../dist/esm/node/server.js';
import { close } from '../support/close.js';
import { logisticAt, outcomeFor, resultsFor } from '../support/models.js';

const VALUES = 'N(0) = 10; r = 0.5; K = 400';
const finalOf = (equations, more) => Object.values(resultsFor(equations, { duration: 8, ...more }).final)[0];

describe('the logistic, as books print it and editors leave it', () => {
  for (const equations of [
    `dN/dt = rN(1 − N/K); ${VALUES}`,
    `N’ = r·N·(1 – N/K); ${VALUES}`,
    `(1/N) dN/dt = r - rN/K; ${VALUES}`,
    "N' = rN(1 - N/K); N(0) = 10 [1, 100]; r = 0.5 (0–1); K = 400 (100-1,000)",
    "N' = rN(1 - N/K); N(0) = 20(1 - 0.5); r = 0.5 (0,2); K = 400(-5 to 900)",
    "N' = rN(1 - N/K); N(0) = 12.5(1-20%); r = 1/2 (0-1); K = 4e+2 (100..1,000)",
    "R' = rR(1 - R/K); R₀ = 10; r = 0.5; K = 400",
    `N′ = r × N × [1 — N ÷ K]; ${VALUES}`,
    `Ṅ = rN − rN²/K; ${VALUES}`,
    `d N(t) / d t = r N(t) (K - N(t))/K.\n${VALUES}`,
    `𝑑𝑁/𝑑𝑡 = 𝑟𝑁(1 − 𝑁/𝐾); ${VALUES}`,
    `Ｎ'＝ｒ＊Ｎ＊（１－Ｎ／Ｋ）；${VALUES}`,
    `N' <- -N**2*r/K + r*N; N[0] <- 10; r <- 1/2; K <- 4e2`,
    "N' = rN(1 - N/K); N₀ = 10, r = 0,5, K = 400",
    "N_1' = r₁N₁(1 - N1/K_max); N_{1}(0) = 10 (1..100); r1 = 50% (0..100) # Growth; Kₘₐₓ = 4×10²",
    "x' = βx(1 - x/e); e = 400; β = ½; x(0) = start; start = 10",
    `# Deer\r\n→ N: r*N # Births\r\nN → ∅: crowding\r\ncrowding = r*N^2/K\r\n${VALUES}`,
    `“N' = r*N*(1 - N/K); ${VALUES}”`,
    "seed' = scale*seed*(1 - seed/view); seed(0) = 10; scale = 0.5; view = 400",
    "toString' = valueOf*toString*(1 - toString/400); toString(0) = 10; valueOf = 0.5",
  ])
    it(equations, () => close(finalOf(equations), logisticAt(8), 1e-7));

  for (const inside of [
    `<pre>\ndN/dt = r*N*(1 - N/K)\n\n${VALUES}</pre>`,
    `<p>dN/dt = r<em>N</em>(1 - N/K)<br>${VALUES}</p>`,
    `<p>N' = r<em>N - r/K</em>N<strong>2<br>${VALUES}; unit = K</strong>0</p>`,
    `<p>d<i>N</i><sub>1</sub>/d<i>t</i> = <i>rN</i><sub>1</sub> − <i>rN</i><sub>1</sub><sup>2</sup>/<i>K</i></p><p>N1(0) = 10; r = 0.5; K = 400</p>`,
    `N' = r*N*(1 - N/K)\n${VALUES}<span slot="caption">Here K = 5.</span><pre>year,N\n2000,9\n2001,17</pre>`,
  ])
    it(inside, async () => {
      const { error, results } = await readFigure(`<population-model duration="8">${inside}</population-model>`);
      assert.equal(error, null);
      close(Object.values(results.final)[0], logisticAt(8), 1e-7);
    });
});

for (const equations of [
  'x[n+1] = 2x[n]; x[0] = 1',
  'xₙ₊₁ = 2xₙ; x₀ = 1',
  'N_t+1 = 2N_t; N_0 = 1',
  'N[t] = 2N[t-1]; N[0] = 1',
])
  it(`${equations} doubles`, () => assert.equal(finalOf(equations), 256));

it('a step that looks back has its own t, and its own lags', () => {
  assert.equal(finalOf('N[t] = N[t-1] + t; N[0] = 0'), 36);
  assert.equal(finalOf('F(t) = F(t-1) + F(t-2); F(0) = 1'), 55);
});

it('ΔN is the change in a step, unless N has an equation of its own', () => {
  close(finalOf('ΔN = r*N; N(0) = 10; r = 0.5'), 10 * 1.5 ** 8);
  close(finalOf('ΔN = N > 1; N(0) = 2'), 10);
  close(finalOf('N[t+1] = N + ∆N; ∆N = 3; N(0) = 10'), 34);
});

describe('a formula', () => {
  for (const [formula, value, language] of [
    ['-2^2', -4],
    ['2^3^2', 512],
    ['2^-1', 0.5],
    ['8/4/2 - 3 - 1', -3],
    ['6/3 k', 4],
    ['2k²', 8],
    ['e^(k) + ln(1) + log(exp(1))', Math.exp(2) + 1],
    ['√(9) + abs(-1) + floor(2.7) + cos(π) + sin(0)', 5],
    ['min(3, k, 5) + max(0,k)', 4],
    ['if(1 < k <= 2 and k != 3 or 0, 7, 1/0)', 7],
    ['if(k, 1, 2) + (k > 5)', 1],
    ['1,000 + 10 000', 11_000],
    ['1,250', 1.25, 'fr'],
    ['1.250 + 0.5', 1.75, 'es'],
    ['5‰', 0.005],
    ['√9 + ifelse(k > 1, 1, 0)', 4],
  ])
    it(formula, () =>
      close(resultsFor(`x' = k; x(0) = 0; k = 2; y = 0*k + (${formula})`, { language }).values.y, value, 1e-14),
    );
});

describe('a fault quotes its statement, and names its cause', () => {
  for (const [equations, code, message, place] of [
    [`N' = r*N*(1 - N/Kk); ${VALUES}`, 'unknownName', /“N' = r\*N\*\(1 - N\/Kk\)”, “Kk” is not known/, 'Kk'],
    ["N' = abN; a = 1; b = 2; ab = 3; N(0) = 1", 'twoWays', /“abN” could be (a·b·N|ab·N) or/, 'abN'],
    [`${VALUES}\nN' = r*N*(1 - N/K # Deer`, 'openBracket', /a bracket is left open/, '('],
    [`N' = N/2K; ${VALUES}`, 'needsBrackets', /“\/2K” could be read in two ways/, '/2K'],
    [`N' = e^rt; ${VALUES}`, 'needsBrackets', /“\^rt”/, '^rt'],
    [`N' = r*N(t - 1); ${VALUES}`, 'noDelay', /“N\(t - 1\)” is a delay/, 'N(t - 1)'],
    ['N[t+1] = M[t+1]; M[t+1] = 1; N[0] = 1; M[0] = 1', 'notLag', /“M\[t\+1\]”/, 'M[t+1]'],
    ["N' = exp(0,5); N(0) = 1", 'operandCount', /“exp” takes 1 value/, 'exp'],
    ["N' = min(N,1,000); N(0) = 1", 'operandCount', /“min” takes 2/, 'min'],
    ['A[t] = A[t-1] + 1; B[t] = A[t] + B[t-1]; A[0] = 0; B[0] = 0', 'notLag', /“A” must be/, 'A'],
    ...['S(0) = 9; I(0) = 1; b = 1; R0 = 2', 'S0 = 9; I0 = 1; b = R0/2; R0 = 2', 'S0 = 9; I0 = 1; b = 1; R0 = b/2'].map(
      (values) => [`S -> I: b*S*I; I -> R: I/2; ${values}`, 'noStart', /“R” has no start/, 'R'],
    ),
    ["N' = r*N; N(0) = 1; r = 1.2 (1-20%)", 'looseRange', /could be a slider’s ends or a factor/, '(1-20%)'],
    ["N' = r - h; N(0) = 1; r = 1.025; h = 0,01", 'badNumber', /“1.025” is not a number, or could be two/, '1.025'],
    ['N[t+1] = 2*Nt; N(0) = 1', 'twoWays', /“Nt” could be N·t or N\[t\]/, 'Nt'],
    ["N' = 0·5; N(0) = 1", 'badNumber', /“0·5”/, '0·5'],
    ["N' = r*K; N(0) = 1; r = 0,5; K = 1,500", 'badNumber', /“1,500” is not a number, or could be two/, '1,500'],
    ["N' = 1; N(0) = 1 r = 2; r = 1", 'outOfPlace', /“=” is out of place/, 'N(0) = 1 r = 2'],
    ["N' = N +; N(0) = 1", 'unfinished', /stops short/, "N' = N +"],
    ["N' = if(t == 5, 1, 0); N(0) = 1", 'noInstant', /one instant/, '=='],
    ["Wolves' = 0.1*Wolves", 'noStart', /“Wolves” has no start/, "Wolves' = 0.1*Wolves"],
    ['dN <- 1; N(0) = 1', 'noRule', /Add “dN\/dt = …”/, 'N'],
    ["N' = a*N; a = 2*b; b = a/2; N(0) = 1", 'circle', /a → b → a/, 'a'],
    ["N' = g; g = 1; g = 2; N(0) = 1", 'givenTwice', /in “g = 1” and in “g = 2”/, 'g'],
    ["N' = 1; -> N: 2; N(0) = 1", 'givenTwice', /“N” is given twice/, 'N'],
    ["A' = -A; B[t+1] = B; A(0) = 1; B[0] = 1", 'mixedTime', /goes in steps/, 'B[t+1] = B'],
    ["N' = 1; N(0) = 2*t", 'movingStart', /“t”, which changes/, 't'],
    ["N' = 1; N(0) = 1; pi = 3", 'reserved', /“pi”/, 'pi'],
    ["N' = r; r = 1 (2..1); N(0) = 1", 'badRange', /the smaller first/, '(2..1)'],
    ["N' = document.title; N(0) = 1", 'unknownName', /“document”/, 'document'],
    ['grow by a tenth', 'notStatement', /“grow by a tenth” is not a statement/, 'grow by a tenth'],
    [`N' = ${'('.repeat(51)}1${')'.repeat(51)}`, 'tooDeep', /more than 50 deep/],
    [`N' = ${'1+'.repeat(800)}1`, 'longStatement', /1,500 characters/],
    ['a = 1\n'.repeat(4000), 'largeModel', /24,000 characters/, ''],
    [Array.from({ length: 101 }, (_, i) => `N${i}' = 1; N${i}(0) = 1`).join(';'), 'largeModel', /101 variables/, ''],
  ])
    it(equations.slice(0, 60), () => {
      const { error } = outcomeFor(equations);
      assert.equal(error?.code, code);
      assert.match(error.message, message);
      if (place !== undefined) assert.equal(aroundFault(equations, ',')[1], place);
    });
});

it('a value that nothing uses, and a power of the author’s own e, get warnings', () => {
  assert.match(outcomeFor("N' = 1; N(0) = 1; spare = 3").warnings.join(), /Nothing in the equations uses spare/);
  assert.match(outcomeFor("N' = e^(-N); N(0) = 1; e = 0.4").warnings.join(), /write exp/);
});

it('any text gives results or a named error, in every view', () => {
  const pieces =
    "N M r t pi e 0 1 2.5 0,5 1e9 5% + - * / ^ ( ) ( ) [t-1] (0) , < >= == and if( min( exp( ln( sqrt( floor( sin( ² · _ # ' = -> : ; .. é \\ \ud800".split(
      ' ',
    );
  const noise = fc.array(fc.constantFrom(...pieces, ' '), { maxLength: 9 }).map((some) => some.join(''));
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('N', 'M', 'r', 't', '0', '1', '2.5'),
      fc.tuple(tie('formula'), fc.constantFrom(...'+-*/^<'), tie('formula')).map((parts) => `(${parts.join('')})`),
      fc
        .tuple(fc.constantFrom('exp', 'ln', 'sqrt', 'abs', 'cos', '-'), tie('formula'))
        .map(([name, of]) => `${name}(${of})`),
    ),
  }));
  const lefts = fc.constantFrom(["N' =", "M' ="], ['N[t+1] =', 'M[t+1] ='], ['-> N:', 'N -> M:']);
  const shape = [
    lefts,
    fc.oneof(noise, formula),
    formula,
    fc.constantFrom('time', 'phase', 'model', 'time', 'phase', 'sweep'),
  ];
  const kinds = new Set();
  for (const [[one, other], first, second, view] of fc.sample(fc.tuple(...shape), { seed: 28, numRuns: 160 })) {
    const equations = `${one} ${first}; ${other} ${second}; N(0) = 2; M(0) = 1; r = 0.3`;
    const { error, svg, sentence } = outcomeFor(equations, { view, duration: 3 });
    assert.notEqual(error?.code, 'unsolvable', `${equations} in ${view}: ${error?.message}`);
    assert.doesNotMatch(error?.message ?? svg + sentence, /NaN|Infinity|\{\w+\}/, `${equations} in ${view}`);
    kinds.add(error?.code ?? view);
  }
  assert.ok(kinds.size > 9, [...kinds].join());
});
