// Only its declarations are used: a CommonJS project gets the types of all that an `import` has.
export * from '../index.js';
