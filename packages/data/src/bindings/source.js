/** Whether one source can stand for the other. */
export function sameSource(a, b) {
    return a.key.every((part, index) => part === b.key[index]);
}
