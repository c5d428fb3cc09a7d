package org.evolv.cli.report;

import java.util.List;
import org.evolv.cli.draw.Figure;

/** A part of the report that appears once its command has been run. */
record Section(String title, String text, List<Figure> figures) {}
