/** Returns the pod that a spec belongs to: `Firebase` for `Firebase/Auth`. */
export function rootName(name: string): string {
  const slash = name.indexOf("/");
  return slash < 0 ? name : name.slice(0, slash);
}
