/**
 * The machine, the checkout and other processes, and the tables that name them. It imports nothing
 * else of this module.
 */
package org.evolv.bench.host;
