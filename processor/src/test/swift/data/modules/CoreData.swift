@_exported import Foundation

public protocol NSFetchRequestResult {}

open class NSManagedObject: NSObject, NSFetchRequestResult {
  open func willAccessValue(forKey key: String?) {}
  open func didAccessValue(forKey key: String?) {}
  open func willChangeValue(forKey key: String) {}
  open func didChangeValue(forKey key: String) {}
  open func primitiveValue(forKey key: String) -> Any? { nil }
  open func setPrimitiveValue(_ value: Any?, forKey key: String) {}
}

open class NSManagedObjectID: NSFetchRequestResult {}

open class NSFetchRequest<Result> {
  public init(entityName: String) {}
}

open class NSEntityDescription {
  open class func entity(forEntityName name: String, in context: NSManagedObjectContext) -> NSEntityDescription? { nil }
}

open class NSManagedObjectModel {
  open func fetchRequestFromTemplate(withName name: String, substitutionVariables: [String: Any]) -> NSFetchRequest<NSFetchRequestResult>? { nil }
}

open class NSPersistentStoreCoordinator {
  open var managedObjectModel: NSManagedObjectModel { fatalError() }
}

open class NSManagedObjectContext {
  open var persistentStoreCoordinator: NSPersistentStoreCoordinator?
  open func fetch<Result>(_ request: NSFetchRequest<Result>) throws -> [Result] { [] }
}
