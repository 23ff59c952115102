package dev.listsmith.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.NotWritablePropertyException;
import org.springframework.data.mapping.PropertyHandler;

/** Spring's two accessors of one object. They show their handlers only to a subclass. */
final class UsualAccessor extends BeanWrapperImpl {
  private static final class ByField extends DirectFieldAccessor {
    ByField(FormAccessor of) {
      super(of.getWrappedInstance());
      setWrappedInstance(of.getWrappedInstance(), of.getNestedPath(), of.getRootInstance());
    }

    @Nullable PropertyHandler find(String name) {
      return getLocalPropertyHandler(name);
    }

    NotWritablePropertyException notWritable(String name) {
      return createNotWritablePropertyException(name);
    }
  }

  private final @Nullable ByField fields;

  UsualAccessor(FormAccessor of, boolean usesFields) {
    super(of.getWrappedInstance(), of.getNestedPath(), of.getRootInstance());
    setConversionService(of.getConversionService());
    fields = usesFields ? new ByField(of) : null;
  }

  @Nullable PropertyHandler find(String name) {
    return fields == null ? getLocalPropertyHandler(name) : fields.find(name);
  }

  NotWritablePropertyException notWritable(String name) {
    return fields == null ? createNotWritablePropertyException(name) : fields.notWritable(name);
  }
}
