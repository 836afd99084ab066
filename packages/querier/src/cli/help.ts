/** The text of `rxrepo --help`. */
export const help = `Usage:
  rxrepo pull <url | schema file> --out <models file> [--force]
      Writes models and a dialect for a server, whether it follows a known convention or its own.
  rxrepo check <models file> <url | schema file>
      Lists every mismatch between the models and the server.
  rxrepo schema <models file>
      Prints the SDL of a default-dialect server for the models.

Options:
  -o, --out <file>            Where pull writes. A .js or .mjs file gets JavaScript, any other TypeScript.
  -f, --force                 Lets pull replace a file that exists.
  -H, --header 'Name: value'  Sends a header to the URL. May be repeated.
      --timeout <seconds>     How long to wait for the URL. The default is 30.
  -h, --help                  Prints this text.
  -v, --version               Prints the version.

A schema file holds SDL or introspection JSON.
Exit status: 0 for success, 1 if check found mismatches, 2 if the command could not do its work.
`;
