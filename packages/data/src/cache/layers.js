/** Whether an optimistic write is creating or deleting the row. */
export function hasRowLayer({ extras }, value) {
    return [...(extras?.layers?.byField.get(undefined) ?? [])].some((layer) => layer.value === value);
}
