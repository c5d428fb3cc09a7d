/**
 * The paper's 24 networks, solved by their structure: the tuned problem. Nothing here allocates
 * once its workspace exists, except to describe a result. It may import the seam, the kernels and
 * the model.
 */
package org.evolv.internal.chain;
