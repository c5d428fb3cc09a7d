/**
 * Turns the settings into problems, objectives and the few values that each study needs. It is the
 * only package that knows both the models and the studies.
 */
package org.evolv.internal.assembly;
