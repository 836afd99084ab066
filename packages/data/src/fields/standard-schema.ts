/** What a Standard Schema reports. */
export interface SchemaResult {
  /** Absent if the value passes. */
  readonly issues?:
    | readonly {
        /** A sentence for the user. */
        readonly message: string;
        /** The way to the value. */
        readonly path?: readonly (PropertyKey | Readonly<Record<'key', PropertyKey>>)[] | undefined;
      }[]
    | undefined;
}

/** Any validator that follows the Standard Schema interface, such as those of Zod, Valibot and ArkType. */
export interface StandardSchema {
  /** The interface's one entry point. */
  readonly '~standard': {
    /** Judges a value. */
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
  };
}
