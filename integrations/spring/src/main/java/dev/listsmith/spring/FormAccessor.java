package dev.listsmith.spring;

import dev.listsmith.bridge.GuardedCollection;
import java.beans.PropertyEditor;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.AbstractNestablePropertyAccessor;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.NotWritablePropertyException;
import org.springframework.beans.NullValueInNestedPathException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.PropertyEditorRegistrySupport;
import org.springframework.beans.PropertyValue;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.data.mapping.PropertyHandler;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * Spring's own walk along a field's path, over {@linkplain Draft drafts} wherever it leads into a
 * collection of ours. Conversion, editors, check boxes and error codes thus work as for a list. Any
 * other property is Spring's usual one.
 */
final class FormAccessor extends AbstractNestablePropertyAccessor {
  /** A field that the binder allows only for a constructor has come to a setter. */
  @SuppressWarnings("serial")
  private static final class Skipped extends InvalidPropertyException {
    Skipped(String path) {
      super(Object.class, path, "The binder does not allow it.");
    }
  }

  private final FormRun run;

  /** Null outside every edit. */
  private final @Nullable FormEdit edit;

  private final @Nullable FormArgument argument;

  FormAccessor(FormRun run, FormBinder binder, Object target) {
    this.run = run;
    edit = null;
    argument = target instanceof FormArgument given ? given : null;
    setWrappedInstance(target, argument == null ? "" : argument.prefix, target);
    setExtractOldValueForEditor(true);
    // Spring grows a constructor's list whatever the setting.
    setAutoGrowNestedPaths(argument != null || binder.isAutoGrowNestedPaths());
    setAutoGrowCollectionLimit(binder.getAutoGrowCollectionLimit());
    setConversionService(binder.getConversionService());
  }

  private FormAccessor(Object object, String path, FormAccessor parent) {
    super(object, path, parent);
    run = parent.run;
    edit = run.reached;
    argument = null;
  }

  @Override
  public void setPropertyValue(PropertyValue field) {
    run.reached = null;
    run.isForConstructorsOnly = argument != null && !argument.maySet.test(field.getName());
    try {
      super.setPropertyValue(
          argument == null ? field : new PropertyValue(local(field.getName()), field.getValue()));
    } catch (Skipped notAllowed) {
      // The binder reports it as suppressed when it binds the other fields.
    } catch (PropertyAccessException error) {
      throw failing(error);
    } catch (RefusedField refused) {
      ResolvableType unknown = ResolvableType.forClass(Object.class);
      throw failing(
          new Place(field.getName(), unknown, false, false).refusal(field.getValue(), refused));
    } catch (NotWritablePropertyException | NullValueInNestedPathException forTheBinderToJudge) {
      throw forTheBinderToJudge;
    } catch (InvalidPropertyException | NumberFormatException badIndex) {
      throw run.reached == null || !isAutoGrowNestedPaths()
          ? badIndex
          : failing(run.reached.outermost().place().refusal(field.getValue(), badIndex));
    } finally {
      run.isForConstructorsOnly = false;
    }
  }

  private PropertyAccessException failing(PropertyAccessException error) {
    if (run.reached != null) {
      run.reached.fail();
    }
    return error;
  }

  @Override
  public boolean isWritableProperty(String path) {
    return super.isWritableProperty(local(path));
  }

  @Override
  public @Nullable Class<?> getPropertyType(String path) {
    return super.getPropertyType(local(path));
  }

  private String local(String path) {
    return argument != null && path.startsWith(argument.prefix)
        ? path.substring(argument.prefix.length())
        : path;
  }

  /** Given no type, the binder's own accessor would find it out by growing the real collection. */
  @Override
  public @Nullable PropertyEditor findCustomEditor(@Nullable Class<?> type, @Nullable String path) {
    return run.editors.findCustomEditor(
        type == null && run.reached != null ? Object.class : type,
        path == null ? null : getNestedPath() + path);
  }

  @Override
  public boolean hasCustomEditorForElement(@Nullable Class<?> type, @Nullable String path) {
    return run.editors instanceof PropertyEditorRegistrySupport editors
        && editors.hasCustomEditorForElement(type, path == null ? null : getNestedPath() + path);
  }

  @Override
  protected @Nullable Object convertForProperty(
      String name, @Nullable Object old, @Nullable Object given, TypeDescriptor type) {
    return super.convertForProperty(
        name, old instanceof Draft draft ? draft.original() : old, given, type);
  }

  @Override
  protected AbstractNestablePropertyAccessor newNestedPropertyAccessor(Object object, String path) {
    boolean isContainer = object instanceof ListDraft || object instanceof MapDraft;
    Object real = isContainer ? ((Draft) object).original() : object;
    if (real == null) {
      throw notAnIndex(path);
    }
    return new FormAccessor(real, path, this);
  }

  private static RefusedField notAnIndex(String path) {
    return new RefusedField(
        path, "A form reaches an element only by its index, as in items[0].name.");
  }

  @Override
  protected NotWritablePropertyException createNotWritablePropertyException(String name) {
    return usual().notWritable(name);
  }

  @Override
  protected @Nullable PropertyHandler getLocalPropertyHandler(String name) {
    if (name.contains("[")) {
      return null;
    }
    Object owner = getWrappedInstance();
    String path = getNestedPath() + name;
    if (run.isForConstructorsOnly
        && edit != null
        && !(owner instanceof RecordDraft record && record.isArgument(name))) {
      throw new Skipped(path);
    } else if (owner instanceof RecordDraft record) {
      FormProperty part = record.property(name);
      return part == null ? null : new Handler(name, part.type, part.access, null, part);
    } else if (argument != null) {
      FormProperty.Access access =
          new FormProperty.Access(() -> argument.value, value -> argument.value = value);
      return new Handler(name, argument.type, access, null, null);
    }
    PropertyHandler usual = usual().find(name);
    GuardedCollection guarded = GuardedCollection.of(owner);
    if (guarded != null
        && (usual != null || !getNestedPath().isEmpty())
        && !isOwnSetting(guarded.declaredType(), name)) {
      throw notAnIndex(path);
    } else if (usual == null || !(usual.isReadable() || usual.isWritable())) {
      return usual;
    }
    FormProperty.Access access =
        new FormProperty.Access(
            usual.isReadable() ? usual::getValue : null,
            usual.isWritable() ? usual::setValue : onlyItsOwnValue(usual, name));
    TypeDescriptor type = usual.toTypeDescriptor();
    ObjectDraft bean = edit == null ? null : edit.draftOf(owner);
    FormProperty property =
        bean == null
            ? null
            : bean.property(
                StringUtils.uncapitalize(name),
                () -> new FormProperty(bean.edit, bean, path, type, access));
    return new Handler(name, type, access, usual, property);
  }

  /** A plain value that an abstract class keeps beside its elements, such as a limit. */
  private static boolean isOwnSetting(Class<?> declared, String name) {
    Field field = ReflectionUtils.findField(declared, name);
    return field != null && BeanUtils.isSimpleProperty(field.getType());
  }

  /** Spring would ignore the edit of an element that takes a value only in its constructor. */
  private FormProperty.@Nullable Setter onlyItsOwnValue(PropertyHandler usual, String name) {
    if (edit == null
        || RecordDraft.constructorOf(getWrappedClass()) == null
        || ReflectionUtils.findField(getWrappedClass(), name) == null) {
      return null;
    }
    return value -> {
      if (!Objects.deepEquals(value, usual.getValue())) {
        throw new IllegalArgumentException(
            "To edit %s, give it a setter, or make %s a record."
                .formatted(name, getWrappedClass().getSimpleName()));
      }
    };
  }

  private UsualAccessor usual() {
    return new UsualAccessor(this, run.usesFields);
  }

  /** Spring's usual handler, until its property turns out to be part of an edit. */
  private final class Handler extends PropertyHandler {
    private final String name;
    private final TypeDescriptor type;
    private final FormProperty.Access access;
    private final @Nullable PropertyHandler usual;
    private @Nullable FormProperty property;

    Handler(
        String name,
        TypeDescriptor type,
        FormProperty.Access access,
        @Nullable PropertyHandler usual,
        @Nullable FormProperty property) {
      super(
          usual == null ? type.getType() : usual.getPropertyType(),
          access.getter() != null || run.factories.claim(type.getResolvableType()) != null,
          access.setter() != null);
      this.name = StringUtils.uncapitalize(name);
      this.type = type;
      this.access = access;
      this.usual = usual;
      FormEdit begun = run.editOf(getWrappedInstance(), this.name);
      this.property = property == null && begun != null ? begun.outermost() : property;
    }

    @Override
    public @Nullable Object getValue() throws Exception {
      if (property == null) {
        run.reached = null;
        Object value = access.getter() == null ? null : access.getter().call();
        ResolvableType declared = type.getResolvableType();
        boolean isOwnClass = value != null && run.factories.claim(declared) != null;
        if (!FormRun.holdsOurs(value, declared)
            && (isOwnClass || !FormRun.namesOurs(declared, run.factories))) {
          return value;
        }
        FormEdit begun = new FormEdit(run, getNestedPath() + name, type, access);
        property = run.begin(getWrappedInstance(), name, begun).outermost();
      }
      run.reached = property.edit;
      return property.get();
    }

    @Override
    public void setValue(@Nullable Object value) throws Exception {
      if (property == null) {
        Objects.requireNonNull(access.setter()).set(value);
      } else {
        property.set(value);
      }
    }

    @Override
    public boolean setValueFallbackIfPossible(@Nullable Object value) {
      if (property != null) {
        property.beforeOtherWrite();
      }
      return usual != null && usual.setValueFallbackIfPossible(value);
    }

    @Override
    public TypeDescriptor toTypeDescriptor() {
      return type;
    }

    /** Spring grows a list whose type it knows. A draft grows by itself. */
    @Override
    public ResolvableType getResolvableType() {
      return property == null && usual != null ? usual.getResolvableType() : ResolvableType.NONE;
    }

    @Override
    public TypeDescriptor getMapKeyType(int level) {
      return property == null && usual != null
          ? usual.getMapKeyType(level)
          : TypeDescriptor.valueOf(within(level - 1).getResolvableType().asMap().resolveGeneric(0));
    }

    @Override
    public TypeDescriptor getMapValueType(int level) {
      return property == null && usual != null ? usual.getMapValueType(level) : within(level);
    }

    @Override
    public TypeDescriptor getCollectionType(int level) {
      return property == null && usual != null ? usual.getCollectionType(level) : within(level);
    }

    @Override
    public @Nullable TypeDescriptor nested(int level) {
      return property == null && usual != null ? usual.nested(level) : within(level);
    }

    private TypeDescriptor within(int level) {
      ResolvableType content = type.getResolvableType();
      for (int i = 0; i < level; i++) {
        content = Place.contentOf(content);
      }
      return new TypeDescriptor(content, null, type.getAnnotations());
    }
  }
}
