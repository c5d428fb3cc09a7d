/** The simplex and the fork-join multistart. It may import the kernel and the model. */
package org.evolv.internal.search;
