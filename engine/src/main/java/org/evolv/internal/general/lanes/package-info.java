/**
 * The search for every steady state of many points at once, with a box in each vector lane. It
 * proves what it finds, or gives a point up. It imports the plan.
 */
package org.evolv.internal.general.lanes;
