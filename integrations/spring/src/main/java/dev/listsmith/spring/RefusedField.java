package dev.listsmith.spring;

import org.springframework.beans.InvalidPropertyException;

/** A path that a list would not have, or an edit that cannot be made. */
@SuppressWarnings("serial") // as its superclass is
final class RefusedField extends InvalidPropertyException {
  RefusedField(String path, String advice) {
    super(Object.class, path, advice);
  }
}
