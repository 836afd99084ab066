// Usage: npm run simulate -- [seeds] [first seed]. With one seed, a failure comes with all that led to it.
export {};

// graphql-js drops its development checks if this is set before it loads.
process.env.NODE_ENV = 'production';
const { Simulation } = await import('./simulation.js');

const [count = 10_000, first = 0] = process.argv.slice(2).map(Number);
if (!Number.isInteger(count) || count < 1 || !Number.isInteger(first)) {
  console.error('Usage: npm run simulate -- [seeds] [first seed]');
  process.exit(2);
}

let failures = 0;
for (let done = 1; done <= count; done++) {
  await new Simulation(first + done - 1).run().catch(({ message }: Error) => {
    failures++;
    console.error(count > 1 ? message.split('\n', 1)[0] : message);
  });
  if (done % 1000 === 0 || done === count) console.log(`${done - failures} of ${done} seeds passed`);
}
process.exitCode = failures ? 1 : 0;
