export function accountHref(acNumber: string): string {
  return `/account?number=${encodeURIComponent(acNumber)}`;
}
