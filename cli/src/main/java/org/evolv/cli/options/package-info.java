/** The groups of flags that several commands share. It may import the rows below the reports. */
package org.evolv.cli.options;
