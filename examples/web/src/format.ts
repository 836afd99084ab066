import { QuerierError } from '@rxrepo/data';

/** What the server said, or else what went wrong on the way. */
export function messageOf(error: unknown): string {
  const reported = error instanceof QuerierError ? error.errors?.[0]?.message : undefined;
  return reported ?? (error instanceof Error ? error.message : String(error));
}

export function duration(milliseconds: number | null | undefined): string {
  if (!milliseconds) return '';
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export function price(amount: number | null | undefined): string {
  return amount?.toLocaleString('en-US', { style: 'currency', currency: 'USD' }) ?? '';
}
