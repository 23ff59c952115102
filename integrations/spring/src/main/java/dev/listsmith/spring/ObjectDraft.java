package dev.listsmith.spring;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows what a form does to a bean within a draft. The bean's setters are called at once, as in a
 * list, and are undone if the form is refused.
 */
class ObjectDraft implements Draft {
  final FormEdit edit;
  private final @Nullable Object original;
  private final boolean isBlank;
  private final Map<String, FormProperty> properties = new LinkedHashMap<>();
  private boolean isWritten;
  private boolean changed;

  ObjectDraft(FormEdit edit, @Nullable Object original, boolean isBlank) {
    this.edit = edit;
    this.original = original;
    this.isBlank = isBlank;
  }

  @Override
  public @Nullable Object original() {
    return original;
  }

  FormProperty property(String name, Supplier<FormProperty> first) {
    return properties.computeIfAbsent(name, unused -> first.get());
  }

  /** A setter may set other fields too, or have no getter. */
  void beforeWrite() {
    if (!isWritten && original != null) {
      edit.undo().rememberFields(original);
    }
    isWritten = true;
  }

  void noteChange() {
    changed = true;
  }

  @Override
  public Finished finish() {
    for (FormProperty property : properties.values()) {
      changed |= property.finish();
    }
    return new Finished(original, changed || (isBlank && isWritten));
  }
}
