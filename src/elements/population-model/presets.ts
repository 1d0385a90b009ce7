// Each is just its equations. The values are made up to show the model's behaviour, but for the 2020 paper's.

export const presets = {
  /** Lotka and Volterra’s predator and prey, which cycle for ever. It is the default. */
  'predator-prey': {
    equations: `dH/dt = r*H - a*H*P  # Prey
dP/dt = e*a*H*P - m*P  # Predators
H(0) = 40
P(0) = 9
r = 0.6 (0..2)  # Growth of prey
a = 0.025 (0..0.1)  # Attack rate
e = 0.4 (0..1)  # Efficiency
m = 0.5 (0..2)  # Deaths of predators`,
  },
  /** A predator that fills up. More room for the prey breaks the steady state into a cycle. */
  'saturating-predator': {
    duration: '200',
    equations: `dH/dt = r*H*(1 - H/K) - eaten  # Prey
dP/dt = e*eaten - m*P  # Predators
eaten = a*H*P/(1 + a*h*H)
H(0) = 40
P(0) = 9
K = 70 (10..250)  # Carrying capacity
h = 0.5 (0..2)  # Handling time
m = 0.13 (0..0.5)  # Deaths of predators
r = 0.7  # Growth of prey
a = 0.025  # Attack rate
e = 0.35  # Efficiency`,
  },
  /** Two species, each of which harms the other more than itself, so that the start decides. */
  competition: {
    equations: `dN1/dt = r1*N1*(1 - (N1 + α*N2)/K1)  # First species
dN2/dt = r2*N2*(1 - (N2 + β*N1)/K2)  # Second species
N1(0) = 150
N2(0) = 100
α = 1.5 (0..2.5)  # Effect of the second on the first
β = 1.4 (0..2.5)  # Effect of the first on the second
K1 = 500 (100..1000)  # Carrying capacity
K2 = 450 (100..1000)  # Carrying capacity
r1 = 0.8  # Growth
r2 = 0.6  # Growth`,
  },
  /** A host and its parasitoid. Their swings grow, unless the attacks are clumped: a large k is Nicholson and Bailey’s model. */
  'host-parasitoid': {
    duration: '50',
    timeUnit: 'generations',
    equations: `H[t+1] = R*H[t]*f  # Hosts
P[t+1] = c*H[t]*(1 - f)  # Parasitoids
f = (1 + a*P[t]/k)^(-k)
H[0] = 40
P[0] = 18
k = 1.3 (0.4..2)  # Evenness of attacks
R = 2 (1..4)  # Offspring
a = 0.06 (0.01..0.2)  # Attack rate
c = 1  # Efficiency`,
  },
  /** The logistic map, from a steady state through cycles to chaos. */
  'logistic-map': {
    timeUnit: 'generations',
    equations: `x[t+1] = r*x[t]*(1 - x[t])  # Population
x[0] = 0.1 (0..1)
r = 3.2 (0..4)  # Growth`,
  },
  /** Levins’s share of patches that are occupied. */
  patches: {
    equations: `-> p: c*p*(1 - p)  # Colonisation
p -> : e*p  # Extinction
p(0) = 0.05 (0..1)  # Occupied share
c = 0.5 (0..1)  # Colonisation
e = 0.15 (0..1)  # Extinction`,
  },
  /** A poor habitat that lives on migrants from a good one. */
  'source-sink': {
    equations: `-> N1: r*N1*(1 - N1/K)  # Growth
N1 -> N2: m*N1  # Migration
N2 -> : d*N2  # Losses
N1(0) = 100  # Source
N2(0) = 0  # Sink
m = 0.15 (0..0.8)  # Migration
d = 0.3 (0.05..1)  # Losses
r = 0.5 (0..1)  # Growth
K = 1000  # Carrying capacity`,
  },
  /** An epidemic with immunity. */
  epidemic: {
    duration: '120',
    timeUnit: 'days',
    axes: 'S I',
    equations: `S -> I: β*S*I/N  # Infection
I -> R: γ*I  # Recovery
N = S + I + R
R0 = β/γ  # Reproduction number
S(0) = 999  # Susceptible
I(0) = 1  # Infected
R(0) = 0  # Recovered
β = 0.4 (0..1)  # Infection
γ = 0.1 (0.02..0.5)  # Recovery`,
  },
  /** Births and deaths by chance: a small population may die out though it should grow. */
  luck: {
    duration: '20',
    runs: '1000',
    equations: `-> N: b*N  # Births
N -> : d*N  # Deaths
N(0) = 5 (1..30)  # Population
b = 0.55 (0..0.6)  # Births
d = 0.48 (0.45..1)  # Deaths`,
  },
  /** Malthus’s wages: better technology gives more people, and no better life. */
  wages: {
    duration: '300',
    equations: `-> N: b*w*N  # Births
N -> : m*N/w  # Deaths
w = A*sqrt(L/N)  # Wage
N(0) = 300  # Population
A = 1 (0.5..2)  # Technology
b = 3.5% (1%..6%)  # Births
m = 3.5% (1%..6%)  # Deaths
L = 1000  # Land`,
  },
  /** The 2020 paper’s four equations, which the reader may rewrite. */
  imitation: {
    duration: '2000',
    show: 's',
    axes: 's y',
    equations: `X1' = a1*Y1 - c*X1 - m*X1  # Young, large families
Y1' = c*X1 - m*Y1 - I  # Adults, large families
X2' = a2*Y2 - c*X2 - m*X2  # Young, small families
Y2' = c*X2 - m*Y2 + I  # Adults, small families
I = b*Y1*Y2/(Y1 + Y2)
P = X1 + Y1 + X2 + Y2
s = (X2 + Y2)/P  # Share in small families
y = (X1 + X2)/P  # Share of the young
X1(0) = 1; Y1(0) = 1; X2(0) = 0.01; Y2(0) = 0.01
b = 3.5% (0%..6%)  # Imitation
a1 = 10% (0%..20%)  # Births, large families
a2 = 4% (0%..20%)  # Births, small families
c = 5%  # Growing up
m = 2%  # Deaths`,
  },
};

export type PresetName = keyof typeof presets;

/** The preset whose equations these are. */
export const presetWith = (text: string): PresetName | undefined =>
  (Object.keys(presets) as PresetName[]).find((name) => presets[name].equations === text);
