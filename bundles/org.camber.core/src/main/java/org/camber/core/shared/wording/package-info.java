/** The judgements and sentences that the command line, the workbench and the report have in common. */
package org.camber.core.shared.wording;
