/** The commands. They may import the files, the report and the engine. */
package org.evolv.cli;
