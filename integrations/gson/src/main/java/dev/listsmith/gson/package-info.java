/** Gson support. Start at {@link dev.listsmith.gson.ListsmithTypeAdapterFactory}. */
@NullMarked
package dev.listsmith.gson;

import org.jspecify.annotations.NullMarked;
