/**
 * The paper's 24 networks, solved by their structure: the tuned model. Nothing here allocates once
 * its workspace exists, except to describe a result. It imports the seam and what lies below it,
 * and takes the way back to the parameters from the general model.
 */
package org.evolv.internal.chain;
