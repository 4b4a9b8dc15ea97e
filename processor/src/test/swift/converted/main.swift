import Foundation

// Answers a question a line: a folder, a table, a key, a plural category, and arguments.
// Foundation on Linux reads a .stringsdict but does not choose in it, so that is done here.

func decoded(_ field: Substring) -> String {
  String(decoding: Data(base64Encoded: String(field))!, as: UTF8.self)
}

func value(_ field: Substring) -> any CVarArg {
  let text = String(field.dropFirst())
  switch field.first {
  case "L": return Int(text)!
  case "D": return Double(text)!
  default: return text
  }
}

var files: [String: [String: Any]] = [:]

@MainActor func entries(_ path: String) -> [String: Any] {
  if files[path] == nil, let data = FileManager.default.contents(atPath: path) {
    files[path] = (try! PropertyListSerialization.propertyList(from: data, format: nil) as! [String: Any])
  }
  return files[path] ?? [:]
}

func expanded(_ format: String, _ entry: [String: Any], _ categories: [Substring]) -> String {
  var whole = format
  for case let (name, variants as [String: String]) in entry {
    while let found = whole.range(of: "%[0-9]+\\$#@\(name)@", options: .regularExpression) {
      let variant = categories.compactMap { variants[String($0)] }.first!
      whole.replaceSubrange(found, with: expanded(variant, entry, categories))
    }
  }
  return whole
}

var answers = ""
for line in try! String(contentsOfFile: "questions", encoding: .utf8).split(separator: "\n") {
  let fields = line.split(separator: "\t", omittingEmptySubsequences: false)
  let stem = "\(fields[0]).lproj/\(fields[1])"
  let key = decoded(fields[2])
  var text = entries(stem + ".strings")[key] as? String ?? "left out"
  if let entry = entries(stem + ".stringsdict")[key] as? [String: Any] {
    text = expanded(entry["NSStringLocalizedFormatKey"] as! String, entry, fields[3].split(separator: " "))
  }
  let arguments = fields.dropFirst(4).map(value)
  if !arguments.isEmpty {
    text = String(format: text, locale: Locale(identifier: String(fields[0])), arguments: arguments)
  }
  answers += Data(text.utf8).base64EncodedString() + "\n"
}
try! answers.write(toFile: "answers", atomically: false, encoding: .utf8)
