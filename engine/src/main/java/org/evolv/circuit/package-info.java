/**
 * A user's own circuit or pattern of circuits, as an immutable value. It imports only the model.
 */
@NullMarked
package org.evolv.circuit;

import org.jspecify.annotations.NullMarked;
