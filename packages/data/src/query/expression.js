import { UnsupportedError } from '../errors.js';
import { OPERATORS, throughMany } from './condition.js';
export const wirePath = (path) => path.map(({ wire }) => wire).join('.');
const join = (operator, operands) => operands.length === 1 && operator !== 'AND_NOT' ? operands[0] : { conjunction: { operator, operands } };
/** A condition as an `expression` with wire names and values. */
export function expressionOf(condition, model) {
    if (condition.kind === 'none')
        return join('AND_NOT', [expressionOf(condition.test, model)]);
    if (condition.kind !== 'test') {
        return join(condition.kind === 'and' ? 'AND' : 'OR', condition.operands.map((operand) => expressionOf(operand, model)));
    }
    const { operator, value } = condition;
    const path = wirePath(condition.path);
    const entity = (name, operand) => ({
        entity: { path, operator: OPERATORS[name], value: operand },
    });
    if (operator === 'isNull' || operator === 'notNull')
        return entity(operator === 'isNull' ? 'eq' : 'ne', null);
    if (operator === 'notLike')
        return join('AND_NOT', [entity('like', value)]);
    if (operator !== 'in' && operator !== 'notIn')
        return entity(operator, value);
    const values = value;
    if (operator === 'in')
        return join('OR', values.map((item) => entity('eq', item)));
    if (values.length > 1 && throughMany(condition.path)) {
        throw new UnsupportedError(`${model}.${path}: an expression cannot say notIn through a many. Use not with in, or one value.`);
    }
    return join('AND', values.map((item) => entity('ne', item)));
}
