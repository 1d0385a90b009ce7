import type { Complex } from '../../numerics/complex.js';

/** The rates of the two-class model, per year (Bacaër, Inaba and Moussaoui 2020, equations 1 and 2). */
export interface Rates {
  /** Births per adult in large families. */
  a1: number;
  /** Births per adult in small families. */
  a2: number;
  /** The rate at which the young become adults. */
  c: number;
  /** Deaths per person. */
  m: number;
  /** The fastest rate at which adults of large families can change to small ones. */
  b: number;
}

/** The rates of the one-class model, per year: each kind's growth when alone, and imitation. */
export interface OneClassRates {
  r1: number;
  r2: number;
  b: number;
}

export interface Thresholds {
  b1: number;
  b2: number;
}

/** How far the transition goes. */
export type Regime = 'none' | 'partial' | 'complete';

/** The coefficients of ξ³ + k₂ξ² + k₁ξ + k₀, whose roots are the mixed solution's other eigenvalues less λ. */
export interface RouthHurwitz {
  k2: number;
  k1: number;
  k0: number;
}

/** A population that grows without changing shape. */
export interface ExponentialSolution {
  /** The regime in which it is the stable one. */
  regime: Regime;
  growthRate: number;
  /** X₁ Y₁ X₂ Y₂, or P₁ P₂, with sum 1. */
  shares: number[];
  /** The Jacobian's eigenvalues apart from the growth rate itself, largest real part first. */
  otherEigenvalues: Complex[];
}

/** Where a population with both kinds of family ends up: proved near each solution, conjectured from afar. */
export interface LongRun extends Thresholds {
  lambda1: number;
  lambda2: number;
  /** The growth rate of a few large families among small ones. */
  mu1: number;
  /** The growth rate of a few small families among large ones. */
  mu2: number;
  regime: Regime;
  growthRate: number;
  equilibrium: number[];
  youngShare: number | null;
  lowFertilityShare: number;
  birthRate: number | null;
  /** Years for the distance to the equilibrium to shrink by a factor e. Null at a threshold. */
  convergenceTime: number | null;
  eigenvalues: Complex[];
  routhHurwitz: RouthHurwitz | null;
  solutions: ExponentialSolution[];
}

/** The population at one time. Logarithms stand in for counts, which overflow. */
export interface State {
  time: number;
  /** X₁ Y₁ X₂ Y₂, or P₁ P₂, with sum 1. */
  shares: number[];
  logTotal: number;
  /** The logarithm of the number in large families, and in small ones. */
  logKinds: number[];
  /** The share of young people within each kind. Empty with one class. */
  young: number[];
}
