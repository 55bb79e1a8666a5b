/**
 * A contender is a module in this folder that exports the operations it supports, each a function
 * from a shape to the function to time. It is loaded only when used, so one that is missing or left
 * out costs the others nothing.
 */
export const loadContender = (name) => import(`./${name}.js`);

/** A column of a table: one operation of one contender. */
export const entry = (contender, operation, label = contender) => ({ contender, operation, label });

export const entries = (operation, contenders) => contenders.map((name) => entry(name, operation));
