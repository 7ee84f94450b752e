export * from '../server-scale.js';
