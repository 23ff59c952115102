package dev.listsmith.spring;

import dev.listsmith.DefinitionException;
import dev.listsmith.bridge.BrokenRule;
import dev.listsmith.bridge.GuardedCollection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConfigurablePropertyAccessor;
import org.springframework.beans.NotWritablePropertyException;

/** One property of a form that holds a collection of ours. It takes all of its fields or none. */
final class FormCollection {
  private final FormBinder form;
  private final String path;
  private final FactoryBeans factories;
  private final Target target;
  private final @Nullable Object present;
  private final @Nullable GuardedCollection guarded;
  private final List<Object> old;
  private final FormElements elements;

  FormCollection(FormBinder form, String path, FactoryBeans factories) {
    this.form = form;
    this.path = path;
    this.factories = factories;
    target =
        Target.of(
            Objects.requireNonNull(form.properties().getPropertyTypeDescriptor(path))
                .getResolvableType());
    present = form.valueAt(path);
    guarded = GuardedCollection.of(present);
    old =
        present instanceof Iterable<?> iterable
            ? GuardedCollection.elementsOf(iterable)
            : List.of();
    elements = new FormElements(form, path, target.element());
  }

  /** If the collection is in an element of another, that owner may still be refused. */
  void bind(Map<String, Object> fields, @Nullable FormElements owner) {
    int errors = form.getBindingResult().getErrorCount();
    List<Object> finished = elements.bind(old, fields);
    if (form.getBindingResult().getErrorCount() > errors) {
      restoreElements();
      return;
    }
    try {
      Runnable undo = store(finished);
      if (owner != null) {
        owner.addUndoStep(undo);
      }
    } catch (DefinitionException | NotWritablePropertyException notBadInput) {
      throw notBadInput;
    } catch (RuntimeException refusal) {
      restoreElements();
      form.reject(path, finished, target.type(), refusal);
    }
  }

  /** Returns the way back. */
  private Runnable store(List<Object> finished) {
    ConfigurablePropertyAccessor properties = form.properties();
    GuardedCollection kept = guarded;
    if (kept == null || (factories.hasBeanFor(target) && properties.isWritableProperty(path))) {
      properties.setPropertyValue(path, factories.factoryFor(target).copyOf(finished));
      return () -> {
        restoreElements();
        properties.setPropertyValue(path, present);
      };
    }
    if (elements.hasEditedOldElements()) {
      kept.revalidate();
    }
    kept.replace(finished);
    return () -> {
      restoreElements();
      kept.replace(old);
    };
  }

  private void restoreElements() {
    elements.undo();
    if (guarded != null && elements.hasEditedOldElements()) {
      try {
        guarded.revalidate();
      } catch (RuntimeException thrown) {
        // It was called only to have the indexes and keys read again. A rule may have been broken before.
        if (BrokenRule.behind(thrown) == null) {
          throw thrown;
        }
      }
    }
  }
}
