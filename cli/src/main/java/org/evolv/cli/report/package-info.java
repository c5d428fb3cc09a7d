/** Result tables, claims, figures and pages. It may import the files and the engine. */
package org.evolv.cli.report;
