export function payeeHref(id: string): string {
  return `/payee?id=${encodeURIComponent(id)}`;
}
