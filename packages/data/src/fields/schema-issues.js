/** What a model's schema finds in its values, apart from those that are not loaded or that the server will make. */
export function schemaIssues(table, input, isNew, prefix) {
    const issuesOf = ({ issues = [] }) => issues.flatMap(({ message, path = [] }) => {
        const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
        const field = table.fields.get(keys[0]);
        const awaited = field && (!isNew || field.generated || table.keys.includes(field));
        if (awaited && input[field.name] === undefined)
            return [];
        return { path: keys.length ? prefix + keys.join('.') : prefix.slice(0, -1), code: 'schema', message };
    });
    const standard = table.model.schema?.['~standard'];
    let result;
    try {
        result = standard?.validate(input) ?? {};
    }
    catch {
        // What was thrown may quote a value.
        result = { issues: [{ message: 'The schema threw on these values.' }] };
    }
    return result instanceof Promise ? result.then(issuesOf) : issuesOf(result);
}
