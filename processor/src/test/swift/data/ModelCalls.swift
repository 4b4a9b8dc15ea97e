import CoreData
import Transformables

func calls(main: CustomMainEntity, child: ChildEntity, other: SecondaryEntity, context: NSManagedObjectContext) throws -> [Any?] {
  main.integerEnum = .one
  main.integerOptionSet = []
  main.stringEnum = nil
  main.optionalInt16 = nil
  main.addToManyToMany(other)
  main.removeFromManyToMany([other])
  main.insertIntoOneToMany(other, at: 0)
  main.replaceOneToMany(at: NSIndexSet(), with: [other])
  return [
    main.int64 as Int64,
    main.decimal as NSDecimalNumber?,
    main.oneToMany as NSOrderedSet?,
    main.fetchedProperty as [CheckedNewEntity],
    other.oneToOne as CustomMainEntity?,
    child.derivedCount as Int64?,
    child.now as Double,
    child.string as String,
    ChildEntity.entityName,
    ChildEntity.entity(in: context),
    ChildEntity.makeFetchRequest() as NSFetchRequest<ChildEntity>,
    try CustomMainEntity.fetchObjectFetchRequest(managedObjectContext: context, uuid: UUID()) as [CustomMainEntity],
    try CustomMainEntity.fetchObjectIDFetchRequest(managedObjectContext: context, name: "a", needle: "b") as [NSManagedObjectID],
    try CustomMainEntity.fetchDictionaryFetchRequest(managedObjectContext: context) as [[String: Any]],
  ]
}
