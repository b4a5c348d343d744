/** Returns a Podfile for iOS 15 with `lines` in its target App. They may have caret markers. */
export function inApp(lines: string): string {
  return `platform :ios, '15.0'\ntarget 'App' do\n${lines.replace(/^\n|\n$/g, "")}\nend\n`;
}
