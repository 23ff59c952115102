/** Works out how a filtered and sorted view changes when its source does. */
@NullMarked
package dev.listsmith.live;

import org.jspecify.annotations.NullMarked;
