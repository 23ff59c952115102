package dev.listsmith.jackson2;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.IterationType;
import com.fasterxml.jackson.databind.type.TypeBindings;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.type.TypeModifier;
import dev.listsmith.bridge.DeclaredTypes;
import dev.listsmith.bridge.Factories;
import java.io.Serializable;
import java.lang.reflect.Type;

/**
 * XML has no arrays, so its mapper must know from a type alone that an element will repeat. This
 * tells it so of a narrow type, which is then laid out as a list is.
 */
final class XmlLayout extends TypeModifier implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Factories factories;

  XmlLayout(Factories factories) {
    this.factories = factories;
  }

  @Override
  public JavaType modifyType(
      JavaType type, Type written, TypeBindings bindings, TypeFactory types) {
    if (type.isContainerType()
        || !(Types.isGenerated(type) || DeclaredTypes.mayBeDeclared(type.getRawClass()))) {
      return type;
    }
    JavaType element = Types.elementOf(type);
    boolean ours =
        Types.isGenerated(type)
            || Types.isDeclared(type)
            || factories.find(type.getRawClass(), element.getRawClass()) != null;
    return ours ? IterationType.upgradeFrom(type, element) : type;
  }
}
