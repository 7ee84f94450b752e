export * from '../../message/node-interop.js';
