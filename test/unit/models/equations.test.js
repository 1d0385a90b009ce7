// An author's equations are solved rightly. Each expected value is a closed form, or a published one.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { close, within } from '../support/close.js';
import { LOGISTIC, logisticAt, outcomeFor, resultsFor } from '../support/models.js';
import { range } from '../support/references.js';

const finalOf = (equations, duration) => resultsFor(equations, { duration }).final;

describe('the solver', () => {
  it('keeps a cycle’s phase for 300 turns', () => {
    within(finalOf("x' = y; y' = -x; x(0) = 1; y(0) = 0", 1885), { x: Math.cos(1885), y: -Math.sin(1885) }, 1e-6);
  });

  it('keeps predator and prey on their orbit, through troughs of 10⁻²⁰', () => {
    const { H, P } = finalOf("H' = H - H*P; P' = H*P - P; H(0) = 50; P(0) = 1", 300);
    close(H - Math.log(H) + P - Math.log(P), 51 - Math.log(50), 1e-7);
  });

  it('solves Robertson’s stiff reactions, as Hairer and Wanner give them at 40', () => {
    const equations = 'A -> B: 0.04*A; B -> A: 1e4*B*C; B -> C: 3e7*B^2; A(0) = 1; B(0) = 0; C(0) = 0';
    close(finalOf(equations, 40), { A: 0.7158271, B: 9.185535e-6, C: 0.2841637 }, 1e-6);
  });

  for (const [rate, total] of [
    ['if(t >= 40 and t < 40.003, 900, 0)', 2.7],
    ['if(abs(t - 61.7) < 0.001, 1, 0)', 0.002],
    ['(t - floor(t) < 0.001)', 0.1],
    ['if(sin(2*pi*t) > 0.99999, 1, 0)', (100 * Math.acos(0.99999)) / Math.PI],
    ['exp(-(t - 17.3)^2/1e-6)', Math.sqrt(Math.PI * 1e-6)],
  ])
    it(`does not step over ${rate}`, () => close(finalOf(`N' = pulse; pulse = ${rate}; N(0) = 0`, 100).N, total, 1e-6));

  it('lets a harvest hold a stock at its threshold, and end with the stock', () => {
    close(finalOf(LOGISTIC.replace(';', ' - if(N > 200, 80, 0);'), 100).N, 200, 1e-6);
    assert.equal(finalOf(LOGISTIC.replace(';', ' - if(N > 0, 80, 0);'), 500).N, 0);
  });

  it('finds an epidemic’s peak between its steps', () => {
    const { peak } = resultsFor(undefined, { preset: 'epidemic' });
    close(peak.I, 1000 - 250 * (1 + Math.log(999 / 250)), 2e-6);
  });

  it('gives the time of a peak, the first of a cycle’s, and the end for what only rises', () => {
    const chain = resultsFor('A -> B: A; B -> : 3*B; A(0) = 1; B(0) = 0; total = A + B').peakTime;
    within(chain, { A: 0, B: Math.log(3) / 2, total: 0 }, 1e-4);
    within(resultsFor("x' = y; y' = -x; x(0) = 0; y(0) = 1").peakTime.x, Math.PI / 2, 1e-4);
    assert.equal(resultsFor(LOGISTIC, { duration: 500 }).peakTime.N, 500);
  });

  it('takes steps together, and holds the start before 0', () => {
    assert.deepEqual(finalOf('A[t+1] = B; B[t+1] = A + B; A[0] = 0; B[0] = 1', 10), { A: 55, B: 89 });
    assert.deepEqual(finalOf('N(t+1) = N(t) + N(t-2); N(0) = 1', 6), { N: 13 });
  });

  it('brings measles back from a trough of 10⁻²²⁹, and warns of one that is too deep to follow', () => {
    const equations =
      "S' = mu - b*S*I - mu*S; I' = b*S*I - (73 + mu)*I; S(0) = 0.999; I(0) = 0.001; b = 365; mu = 0.014";
    // From SciPy, solving for ln I.
    const { results, warnings } = outcomeFor(equations, { duration: 100 });
    close(results.final, { S: 0.181, I: 7.3e-4 }, 5e-3);
    assert.deepEqual(warnings, []);
    assert.match(
      outcomeFor(equations, { duration: 100, values: 'mu: 0.008' }).warnings[0],
      /I became too small to count/,
    );
    assert.deepEqual(outcomeFor(equations, { duration: 100, values: 'mu: 0' }).warnings, []);
  });

  it('does not say that millions have died out', () => {
    assert.match(outcomeFor("N' = -0.01N; N(0) = 8e9", { duration: 700 }).sentence, /still falling .* 7\.3.million/);
  });

  it('does not round a rare parasitoid to nothing', () => {
    close(finalOf('P[t+1] = 2*(1 - exp(-P)); P[0] = 1e-30', 10).P, 1024e-30);
  });

  for (const [equations, said] of [
    ["N' = N^2/80; N(0) = 4", /N becomes infinite after 20 years/],
    ["N' = -N^2/80; N(0) = -4", /N falls without limit, so the solution ends after 20 years/],
    ["N' = -sqrt(N); N(0) = 9", /N becomes undefined after 6 years/],
    ['N[t+1] = ln(N); N[0] = 2', /N becomes undefined after 3 steps/],
    ['N[t+1] = 1e10*N; N[0] = 2', /too large to count after 29 steps/],
  ])
    it(`stops, and says when, for ${equations}`, () => {
      const { results, warnings } = outcomeFor(equations);
      assert.equal(results.final, null);
      assert.match(warnings.join(), said);
    });

  it('refuses what is past its limits', () => {
    for (const [equations, more, message] of [
      ['N[t+1] = N; N[0] = 1', { duration: 100_001 }, /duration: .*100,000/],
      ["N' = sin(1e6*t); N(0) = 1", {}, /more than 50,000 times/],
      ['-> N: N; N(0) = 1', { runs: 10 }, /20,000,000 events/],
      [LOGISTIC, { runs: 10 }, /every change to be a flow/],
      ['-> N: 1; N(0) = 1.5', { runs: 10 }, /N\(0\): “1.5” must be a whole number/],
    ])
      assert.match(outcomeFor(equations, more).error.message, message);
  });
});

describe('equilibria', () => {
  const root = Math.sqrt(72);
  for (const [equations, expected] of [
    [
      "N' = N*(1 - N/100)*(N/20 - 1); N(0) = 30",
      [
        [0, true],
        [20, false],
        [100, true],
      ],
    ],
    [
      "N' = N*(1 - N/10)/2 - N^2/(1 + N^2); N(0) = 1",
      [
        [0, false],
        [4 - Math.sqrt(11), true],
        [2, false],
        [4 + Math.sqrt(11), true],
      ],
    ],
    ["N' = 0.4*N*(1 - N/1000) - 100; N(0) = 900", [[500, false]]],
    ["N' = 0.4*N*(1 - N/1000) - 101; N(0) = 900", []],
    [
      "N' = 0.1*N*(1 - N/5e9); N(0) = 2",
      [
        [0, false],
        [5e9, true],
      ],
    ],
    [
      'N[t+1] = 3.1*N*(1 - N); N[0] = 0.5',
      [
        [0, false],
        [2.1 / 3.1, false],
      ],
    ],
    [
      'N[t+1] = N*exp(0.99*(1 - N[t-1]/50)); N[0] = 5',
      [
        [0, false],
        [50, true],
      ],
    ],
    [
      'N[t+1] = N*exp(1.01*(1 - N[t-1]/50)); N[0] = 5',
      [
        [0, false],
        [50, false],
      ],
    ],
    [
      "H' = H - H*P/20; P' = H*P/100 - P/2; H(0) = 40; P(0) = 9",
      [
        [0, 0, false],
        [50, 20, false],
      ],
    ],
    [
      "A' = 1e5*(B - A); B' = 0.3*B*(1 - A/80); A(0) = 0; B(0) = 2",
      [
        [0, 0, false],
        [80, 80, true],
      ],
    ],
    [
      "x' = 10*(y - x); y' = x*(28 - z) - y; z' = x*y - 8/3*z; x(0) = 1; y(0) = 1; z(0) = 1",
      [
        [0, 0, 0, false],
        [root, root, 27, false],
      ],
    ],
    [
      '-> S: 10; S -> I: S*I/500; S -> : S/100; I -> : I/2; S(0) = 999; I(0) = 1',
      [
        [250, 15, true],
        [1000, 0, false],
      ],
    ],
    ['S -> I: S*I/500; I -> S: I/2; S(0) = 999; I(0) = 1', null],
    ["N' = 0*N; N(0) = 1", null],
    ["N' = 1 + sin(t) - N; N(0) = 1", null],
  ])
    it(equations, () => {
      const { equilibria } = resultsFor(equations, { duration: 5 });
      close(equilibria?.map(({ state, stable }) => [...Object.values(state), stable]) ?? null, expected, 1e-6);
    });

  it('of a virus are not multiplied by its vast units', () => {
    const virus = (b, start) =>
      resultsFor(
        `T' = 1e5 - 0.1T - ${b}*T*V; I' = ${b}*T*V - 0.5I; V' = 100I - 5V; T(0) = 1e6; I(0) = 0; V(0) = ${start}`,
      ).equilibria;
    for (const start of [1, 0.001]) {
      // R₀ is 0.4, and then 8.
      close(
        virus(1e-8, start).map(({ state }) => state),
        [{ T: 1e6, I: 0, V: 0 }],
        1e-7,
      );
      close(
        virus(2e-7, start).map(({ state }) => state),
        [
          { T: 125e3, I: 175e3, V: 3.5e6 },
          { T: 1e6, I: 0, V: 0 },
        ],
        1e-7,
      );
    }
  });

  it('are not all called unstable where one attracts slowly', () => {
    assert.doesNotMatch(outcomeFor("N' = -N^2; N(0) = 5", { view: 'phase' }).sentence, /None/);
  });

  it('of three competitors are all eight', () => {
    const rules = range(
      3,
      (i) => `N${i}' = N${i}*(1 - N${i} - 0.2*(N${(i + 1) % 3} + N${(i + 2) % 3})); N${i}(0) = 0.1`,
    );
    const levels = resultsFor(rules.join(';')).equilibria.map(({ state }) => Math.max(...Object.values(state)));
    close(levels.sort(), [0, 1 / 1.4, 1 / 1.2, 1 / 1.2, 1 / 1.2, 1, 1, 1], 1e-8);
  });

  it('of fifty patches in a ring are empty and full', () => {
    const rules = range(
      50,
      (i) => `N${i}' = N${i}*(1 - N${i}/70) + 0.1*(N${(i + 1) % 50} - N${i}); N${i}(0) = ${i + 1}`,
    );
    const { equilibria } = resultsFor(rules.join(';'));
    close(
      equilibria.map(({ state, stable }) => [state.N17, stable]),
      [
        [0, false],
        [70, true],
      ],
      1e-8,
    );
  });
});

describe('the long run changes', () => {
  for (const [preset, more, thresholds] of [
    // b₁ and b₂ of the 2020 paper, which <growth-vs-b> marks.
    ['imitation', {}, '3% and 3.935%'],
    // H* = m/(a(e − mh)), and 2H* + 1/(ah).
    ['saturating-predator', {}, '18.25 and 116.5'],
    ['logistic-map', {}, '1 and 3'],
    ['host-parasitoid', {}, '1'],
    ['patches', { sweep: 'e' }, '0.5'],
  ])
    it(`of ${preset} at ${thresholds}`, () => {
      assert.ok(outcomeFor(undefined, { preset, view: 'sweep', ...more }).sentence.endsWith(` is ${thresholds}.`));
    });

  it('where a quota passes rK/4', () => {
    const equations = "N' = 0.4*N*(1 - N/1000) - q; N(0) = 900; q = 50 (0..130)";
    assert.match(outcomeFor(equations, { view: 'sweep' }).sentence, /settles at 854\. .* is 100\.$/);
    assert.match(outcomeFor(equations, { view: 'sweep', values: 'q: 120' }).sentence, /collapses\. .* is 100\.$/);
  });

  it('where the start falls on the other side of an Allee threshold', () => {
    const equations = "N' = N*(1 - N/100)*(N/A - 1); N(0) = 25; A = 20 (1..60)";
    assert.match(outcomeFor(equations, { view: 'sweep' }).sentence, /settles at 100\. .* is 25\.$/);
  });

  it('where stages just replace themselves, at 0.3f = 1 − 0.5', () => {
    const equations = 'J[t+1] = f*A; A[t+1] = 0.3J + 0.5A; J[0] = 1; A[0] = 1; f = 2 (0..4)';
    // λ = (0.5 + √2.65)/2, and J/A = f/λ.
    const said = /share of J settles at 0\.653, .* growth is 0\.0639\. .* is 1\.667\.$/;
    assert.match(outcomeFor(equations, { view: 'sweep' }).sentence, said);
  });

  it('where vaccination passes 1 − 1/R₀, though the infection is all but gone for decades between epidemics', () => {
    const equations = `S' = μ(1 - p)N - βSI/N - μS; E' = βSI/N - (σ + μ)E; I' = σE - (γ + μ)I; R' = μpN + γI - μR
      N = S + E + I + R; S(0) = 9990; E(0) = 0; I(0) = 10; R(0) = 0; p = 0.5 (0..1); μ = 0.02; β = 250; σ = 36; γ = 50`;
    // R₀ = βσ/((σ + μ)(γ + μ)) = 4.9952, and I* = μN(R₀(1 − p) − 1)/β.
    for (const [p, fate] of [
      [0.675, 'settles at 0.499'],
      [0.75, 'settles at 0.199'],
      [0.825, 'falls to 0'],
    ]) {
      const { sentence } = outcomeFor(equations, { view: 'sweep', sweep: 'p', show: 'I', values: `p: ${p}` });
      assert.ok(sentence.endsWith(`I ${fate}. The outcome changes where p is 0.7998.`), sentence);
    }
  });
});

describe('the long run', () => {
  it('of Nicholson and Bailey’s ever wider swings is not called extinction', () => {
    const equations = 'H[t+1] = R*H*exp(-a*P); P[t+1] = H*(1 - exp(-a*P)); H[0] = 25; P[0] = 10; R = 2; a = 0.068';
    assert.match(outcomeFor(equations, { view: 'sweep' }).sentence, /swings grow too wide to follow\. .* is 1\.$/);
    assert.match(outcomeFor(undefined, { preset: 'host-parasitoid', view: 'sweep' }).sentence, /too wide to follow/);
  });

  it('of May and Leonard’s three competitors is not called settled', () => {
    const equations = `x' = x(1 - x - 0.8y - b*z); y' = y(1 - b*x - y - 0.8z); z' = z(1 - 0.8x - b*y - z)
      x(0) = 0.3; y(0) = 0.2; z(0) = 0.1; b = 1.3 (1..1.5)`;
    assert.match(outcomeFor(equations, { view: 'sweep' }).sentence, /still changing\. .* is 1\.2\.$/);
  });

  it('is steady just on a threshold, and a threshold of 0 is 0', () => {
    const { sentence } = outcomeFor(undefined, { preset: 'logistic-map', view: 'sweep', values: 'r: 3' });
    assert.match(sentence, /settles at 0\.667\./);
    assert.match(outcomeFor("N' = r*N; N(0) = 1; r = 0.02 (-0.05..0.05)", { view: 'sweep' }).sentence, / is 0\.$/);
  });

  it('of Hastings and Powell’s food chain is not called a cycle', () => {
    const equations = `V' = V(1 - V) - 5V*H/(1 + b*V); H' = 5V*H/(1 + b*V) - 0.1H*P/(1 + 2H) - 0.4H
      P' = 0.1H*P/(1 + 2H) - 0.01P; V(0) = 0.8; H(0) = 0.2; P(0) = 8; b = 3 (2..6)`;
    assert.match(
      outcomeFor(equations, { view: 'sweep', duration: 2000 }).sentence,
      /V swings .* without repeating and/,
    );
  });
});

describe('chance', () => {
  const isWithinLuck = (share, expected, runs) =>
    within(share, expected, 3.5 * Math.sqrt((expected * (1 - expected)) / runs));

  it('follows Kendall’s formula', () => {
    const growth = Math.exp(0.07 * 20);
    const { extinct } = resultsFor(undefined, { preset: 'luck', runs: 6000 });
    isWithinLuck(extinct.N, ((0.48 * (growth - 1)) / (0.55 * growth - 0.48)) ** 5, 6000);
  });

  it('follows a rate that changes with time, and empties no class twice', () => {
    // Each of three dies by the end with chance 1 − exp(−∫rate).
    const { extinct } = resultsFor(
      'N -> D: if(t > 1 and t < 1.01, 100, t/4)*N; -> M: 0.5; M -> : 9; N(0) = 3; D(0) = 0; M(0) = 0',
      { runs: 3000, duration: 2 },
    );
    isWithinLuck(extinct.N, (1 - Math.exp(-1.4975)) ** 3, 3000);
    isWithinLuck(extinct.M, 1 - 0.5 / 9, 3000);
  });

  it('follows a rate that is over in a moment, from a start that is whole but for rounding', () => {
    const { extinct } = resultsFor('N -> : 50*exp(-10*t)*N; N(0) = 100*p; p = 0.07', { duration: 100, runs: 4000 });
    within(extinct.N, (1 - Math.exp(-5)) ** 7, 0.012);
  });

  it('is the same for the same seed, and not for another', () => {
    const [one, again, other] = [1, 1, 2].map(
      (seed) => resultsFor(undefined, { preset: 'luck', runs: 300, seed }).extinct.N,
    );
    assert.deepEqual([one === again, one === other], [true, false]);
  });
});

describe('a fit', () => {
  const truth = { r: 0.8, K: 650, start: 4 };
  const rows = (heading) =>
    [heading, ...range(9, (i) => `${1990 + 2 * i},${logisticAt(2 * i, truth).toFixed(8)}`)].join('\n');

  for (const [heading, more] of [['year,N'], ['year,count'], ['year,Hares', { columns: 'N: Hares' }]])
    it(`finds the values that made the counts under “${heading}”`, () => {
      const { values } = resultsFor(LOGISTIC, { table: rows(heading), fit: 'r K N[0]', ...more });
      close(values, { r: 0.8, K: 650, 'N(0)': 4 }, 1e-6);
    });

  it('takes columns in any order, by symbol or label, with gaps, and may change a sign', () => {
    const table = [
      'day,Rain,Wolves,A',
      ...range(6, (i) => [i + 1, 3, i === 2 ? '' : (5 * Math.exp(-0.2 * i)).toFixed(9), (2 + 3 * i).toFixed(2)]),
    ].join('\n');
    const { results, warnings } = outcomeFor(
      "A' = a; B' = b*B # Wolf; A(0) = 2; B(0) = 5; a = 1; b = 0.1".replace('Wolf', 'Wolves'),
      { table, fit: 'a b' },
    );
    close(results.values, { a: 3, b: -0.2 }, 1e-7);
    assert.deepEqual(warnings, ['“Rain” is not used.']);
  });

  it('finds its way from a rough guess, and says when it is poor', () => {
    const table = ['year,N', ...[3.9, 9.6, 23.2, 50.2, 92.2, 132.2].map((count, i) => [1790 + 30 * i, count])].join(
      '\n',
    );
    // From SciPy.
    close(
      resultsFor("N' = r*N; N(0) = 4; r = 0.2", { table, fit: 'r N(0)' }).values,
      { r: 0.01765, 'N(0)': 9.73 },
      1e-3,
    );
    assert.match(outcomeFor("N' = -0.01N; N(0) = 4", { table, fit: 'N(0)' }).warnings[0], /The fit is poor/);
  });

  it('looks past a row of units for the headings', () => {
    const table = 'year,B,A\n,per km²,per km²\n2000,1,2\n2001,3,7\n2002,5,12';
    close(
      resultsFor("A' = a; B' = b; A(0) = 2; B(0) = 1; a = 1; b = 1", { table, fit: 'a b' }).values,
      { a: 5, b: 2 },
      1e-7,
    );
  });

  it('says what it lacks, or cannot settle', () => {
    assert.match(outcomeFor(LOGISTIC, { fit: 'r' }).error.message, /fit: there are no counts/);
    assert.match(outcomeFor(LOGISTIC, { fit: 'q', table: rows('year,N') }).error.message, /fit: “q” is not known/);
    assert.match(outcomeFor(undefined, { table: rows('year,count') }).error.message, /columns="H: count"/);
    const { warnings } = outcomeFor("N' = (b - d)*N; N(0) = 4; b = 0.5; d = 0.2", {
      fit: 'b d',
      table: rows('year,N'),
    });
    assert.match(warnings.join(), /do not settle b, d/);
  });
});
