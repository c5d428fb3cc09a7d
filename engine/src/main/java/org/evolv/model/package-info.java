/**
 * The words of the paper as immutable values: network, input, parameters, function, response. It
 * imports nothing else of evolv.
 */
package org.evolv.model;
