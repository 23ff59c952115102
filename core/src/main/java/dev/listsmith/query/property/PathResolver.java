package dev.listsmith.query.property;

import dev.listsmith.query.message.Mismatch;
import dev.listsmith.query.property.Property.Exposure;
import dev.listsmith.query.reflect.Classes;
import dev.listsmith.query.reflect.TypeRef;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the names in one path into steps. A name after a collection means the collection's own
 * property if it has one, as in {@code tags.size}, and otherwise that of its members.
 */
final class PathResolver {
  private final Schema schema;
  private final List<String> names;
  private final boolean forCondition;
  private final List<Step> steps = new ArrayList<>();
  private TypeRef type;

  /**
   * Prepares to resolve one path.
   *
   * @param forCondition whether the path may lead to many values
   */
  PathResolver(Schema schema, List<String> names, boolean forCondition) {
    this.schema = schema;
    this.names = names;
    this.forCondition = forCondition;
    this.type = schema.element();
  }

  Path resolve() {
    for (int place = 0; place < names.size(); place++) {
      if (place > 0) {
        enterMembers(place);
      }
      step(place);
    }
    return new Path(steps, type);
  }

  /** The type on which the last name is looked for. */
  TypeRef ownerOfLast() {
    int last = names.size() - 1;
    for (int place = 0; place < last; place++) {
      step(place);
      enterMembers(place + 1);
    }
    return type;
  }

  /** Goes from a collection to its members, if the name at a place is theirs. */
  private void enterMembers(int place) {
    String name = names.get(place);
    int levels = 0;
    TypeRef owner = type;
    while (!answersTo(owner, name)) {
      TypeRef member = Schema.memberOf(owner);
      if (member == null || ++levels > Path.MOST_STEPS) {
        if (levels > 0 && !schema.lenient()) {
          throw unknownAmongMembers(owner, place);
        }
        return;
      }
      owner = member;
    }
    if (levels == 0) {
      return;
    } else if (!forCondition && !(schema.lenient() && mayHaveOtherProperties(type))) {
      throw new Mismatch(
          String.join(".", names)
              + " goes through the collection "
              + String.join(".", names.subList(0, place))
              + ", so it has no one value. Only a condition can use such a path.");
    } else if (!schema.lenient()) {
      for (int level = 0; level < levels; level++) {
        steps.add(Step.Members.DECLARED);
      }
      type = owner;
    } else if (forCondition && !(steps.get(0) instanceof Step.RunTogether)) {
      steps.add(0, new Step.RunTogether(String.join("", names), schema.trusted()));
    }
  }

  /** Text that may not read a collection's own property must not get the members' in its place. */
  private static boolean answersTo(TypeRef owner, String name) {
    return Schema.isOpen(owner) || Schema.find(owner, name, /* trusted= */ true) != null;
  }

  private static boolean mayHaveOtherProperties(TypeRef collection) {
    return !collection.raw().isArray() && !Classes.isJdk(collection.raw());
  }

  /** The name may have been meant for the members or for the collection. */
  private Mismatch unknownAmongMembers(TypeRef member, int place) {
    Mismatch ofMember = unknown(member, place);
    Mismatch ofCollection = unknown(type, place);
    boolean onlyCollectionIsNear =
        ofMember.suggestion().candidates().isEmpty()
            && !ofCollection.suggestion().candidates().isEmpty();
    return forCondition && !onlyCollectionIsNear ? ofMember : ofCollection;
  }

  private void step(int place) {
    String name = names.get(place);
    boolean trusted = schema.trusted();
    Property property = Schema.isOpen(type) ? null : Schema.find(type, name, trusted);
    if (property != null) {
      property.requireAccess();
      TypeRef declared = property.type(type);
      type = declared.withoutOptional();
      boolean askEachClass = !trusted && property.exposure() == Exposure.DEPENDS_ON_CLASS;
      steps.add(
          askEachClass
              ? new Step.Open(property.name(), false, schema.lenient())
              : new Step.Known(property, !declared.equals(type) || type.raw() == Object.class));
    } else if (Schema.isOpen(type) || schema.lenient()) {
      if (forCondition && place > 0) {
        steps.add(new Step.Members(name));
      }
      Step.Open open = new Step.Open(name, trusted, schema.lenient());
      steps.add(
          schema.lenient() && schema.inNames() && UncutSteps.maySpell(name)
              ? new UncutSteps(open, Path.MOST_STEPS - place - 1)
              : open);
      type = TypeRef.OBJECT;
    } else {
      throw unknown(type, place);
    }
  }

  private Mismatch unknown(TypeRef owner, int place) {
    Mismatch fault =
        UnknownProperty.before(
            names.subList(place + 1, names.size()), owner, names.get(place), schema.trusted());
    return place > 0 ? UnknownProperty.mentioningLenient(fault, owner, names.get(place)) : fault;
  }
}
