export * from './elementary';
export * from './random';
export * from './phase-rows';
export * from './row-products';
export { addPowers, addScaled, dot, dotAndEnergy, energy, multiply, scale } from './vector';
export * from './hermitian';
export * from './hermitian-product';
export * from './cholesky';
export * from './projection';
