// The first bytes of prebuilt binaries, with one character for each byte, as a memory project takes them.

export const STATIC_BINARY = "!<arch>\n";

export const DYNAMIC_BINARY = machO(6);

/** Returns the header of a 64-bit Mach-O file of this type. */
export function machO(fileType: number): string {
  return `\xcf\xfa\xed\xfe\x0c\0\0\x01\0\0\0\0${String.fromCharCode(fileType)}\0\0\0`;
}

/** Returns the files of an xcframework, given each slice's binary by its path, as in `ios-arm64/libGeo.a`. */
export function xcframework(path: string, binaries: Record<string, string>): Record<string, string> {
  const entries = Object.keys(binaries).map((binary) => {
    const [identifier, library] = binary.split("/");
    return `<dict>
      <key>LibraryIdentifier</key><string>${identifier}</string>
      <key>LibraryPath</key><string>${library}</string>
    </dict>`;
  });
  return {
    [`${path}/Info.plist`]: `<plist><dict><key>AvailableLibraries</key><array>${entries.join("")}</array></dict></plist>`,
    ...Object.fromEntries(Object.entries(binaries).map(([name, bytes]) => [`${path}/${name}`, bytes])),
  };
}
