export * from './catalog.ts';
export * from './header.ts';
export * from './message.ts';
export * from './problem.ts';
