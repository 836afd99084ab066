/** What a model's `$events` emits. */
export type ModelEvent =
  | {
      /** A field's value changed, by an edit or from the server. */
      readonly type: 'change';
      /** The field's name. */
      readonly field: string;
      /** What it holds now. */
      readonly value: unknown;
      /** What it held before. */
      readonly previous: unknown;
    }
  | {
      /** What happened to the model as a whole. */
      readonly type: 'load' | 'save' | 'delete' | 'revert';
    };

/** The methods that a model may define to take part in its own operations. */
export type HookName = `${'before' | 'after'}${'Load' | 'Save' | 'Create' | 'Update' | 'Delete' | 'Revert' | 'Set'}`;

export type Hooks = Partial<Record<HookName, (...args: unknown[]) => unknown>>;
