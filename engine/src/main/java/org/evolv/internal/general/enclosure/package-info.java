/**
 * The careful search for every steady state of one input, in boxes that cannot miss one. It imports
 * the plan.
 */
package org.evolv.internal.general.enclosure;
