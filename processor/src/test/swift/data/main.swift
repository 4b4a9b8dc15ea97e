import Foundation

func plist(named name: String) -> URL? { URL(fileURLWithPath: "Plist/good/" + name) }
func files() -> Bundle { Bundle(path: FileManager.default.currentDirectoryPath + "/Files")! }

func expect<T: Equatable>(_ expected: T, _ values: T?..., line: Int = #line) {
  for value in values where value != expected { print("line \(line): \(String(describing: value))") }
}

expect("development", PlistFiles.Configuration.environment, LoadedPlists.Configuration.environment)
expect([2, 3, 5, 7], PlistFiles.Configuration.primes, LoadedPlists.Configuration.primes)
expect("Party Mode", PlistFiles.Configuration.options["Animation Style"] as? String)
expect(ISO8601DateFormatter().date(from: "2018-05-05T03:39:26Z")!, PlistFiles.Info.userDate, LoadedPlists.Info.userDate)
expect(3.14, PlistFiles.Info.userFloat, LoadedPlists.Info.userFloat)
expect(PlistFiles.ShoppingList.items, LoadedPlists.ShoppingList.items)

expect("\"\\(x)\n\u{202e}", JSONFiles.Data.class, LoadedJSON.Data.class)
expect(true, JSONFiles.Data.deep["on"] as? Bool, LoadedJSON.Data.deep["on"] as? Bool)
expect(true, JSONFiles.Data.no == nil, LoadedJSON.Data.no == nil)
expect(true, JSONFiles.Data.grid[1][1] is NSNull, LoadedJSON.Data.grid[1][1] is NSNull)
expect(1e300, JSONFiles.Data.big)
expect(7, JSONFiles.String.value, LoadedJSON.String.value)

expect("1.2.3.beta.4", YAMLFiles.Version.value)
expect(33.3, YAMLFiles.Mapping.weight)
expect(["Mark McGwire", "Sammy Sosa", "Ken Griffey"], YAMLFiles.Documents.Document1.items)
expect(Data([0, 1, 2]), YAMLFiles.Bytes.bytes)
expect(-Double.infinity, YAMLFiles.Bytes.far)

expect("twin", try String(contentsOf: Files.Subdir.testTxt.url, encoding: .utf8))
expect("inner", try String(contentsOfFile: Files.File2.File_.abTxt.path, encoding: .utf8))
expect("video/mp4", Files.EmptyIntermediate.Subfolder.anotherVideoMp4.mimeType, Flat.anotherVideo.mimeType)
expect(true, Files.file.ext == nil, (Flat.graphic as Resource).relativePath.isEmpty)

print("all as expected")
