/** Tables, settings files and run folders. It may import the engine. */
package org.evolv.cli.files;
