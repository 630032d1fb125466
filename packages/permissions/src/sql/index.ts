// All that the later layers may use of this one.
export {
  and,
  exists,
  FALSE,
  isOneOf,
  isPlain,
  negate,
  or,
  rowByRow,
  select,
  TRUE,
  truth,
  unionAll,
} from './clauses.ts';
export { identifier, joinText, literal, type SqlText, sqlText, trusted } from './text.ts';
